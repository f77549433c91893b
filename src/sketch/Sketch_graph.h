// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "fitting/Place.h"
#include "geometry/Point_set.h"
#include "support/Monitor.h"

#include <CGAL/Solid_reconstruction/Diagnostic.h>
#include <CGAL/Solid_reconstruction/Sketch.h>
#include <CGAL/Solid_reconstruction/Wire_frame.h>

#include <optional>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

using Ring = std::vector<Vertex>;  // A cycle of the graph.

// Where lines meet, the drawing alone does not always say what is a vertex.
struct Reading {
  bool joins_crossings;  // Four ends that make two straight lines are no vertex.
  bool cuts_lines;       // A vertex that lies on a line is one of that line too.
};

// The vertices and edges of a sketch, in an order that does not depend on that of its lines.
struct Sketch_graph {
  // The middle of a line that is drawn as visible or as hidden.
  struct Sample {
    Vector<double> at;
    bool is_hidden;
  };
  struct Edge_data {
    Segment ends;
    Line_role role;
    std::vector<Sample> samples;
    Places course =
        {};  // Of a curve: its points from the first end to the second, in scaled units.
  };
  struct Step {
    Vertex to;
    Edge edge;
  };
  struct Link {
    Segment ends;
    std::size_t origin;
  };

  Point_set points;  // The vertices of `around`, and then the ends of the links.
  Table<Edge, Edge_data> edges;
  Table<Vertex, std::vector<Step>> around;
  std::vector<Link> links;
  double deviation = 0;  // The farthest that an end was moved, in scaled units.

  void add_edge(Edge_data edge);

  std::size_t degree(Vertex v) const { return around[v].size(); }
  std::optional<Edge> edge_between(Vertex a, Vertex b) const;

  bool is_curve(Vertex a, Vertex b) const { return !edges[*edge_between(a, b)].course.empty(); }

  // The points of the edges from each vertex to the next, with curves as they are drawn.
  Places course_along(const std::vector<Vertex>& walk) const;

  // Whether it has enough edges for two cycles of one face to touch there.
  bool may_be_pinched(Vertex v) const { return degree(v) >= 5; }

  // Whether the place is a vertex of the ring, or is on one of its edges.
  bool passes_through(const Ring& ring, Vertex place) const;

  // Exact, or within the tolerance of the points.
  bool are_in_line(Vertex a, Vertex b, Vertex c) const;

  // Whether they have a point in common besides a common end.
  bool do_meet(Segment a, Segment b) const;

  // For a segment between two vertices of a simple ring that are not neighbours in it.
  bool is_crossed(const Ring& ring, Segment diagonal) const;
  bool starts_inward(const Ring& ring, Segment diagonal) const;

  // For a simple ring, and a vertex that is not on it.
  bool encloses(const Ring& ring, Vertex v) const;
  bool is_counterclockwise(const Ring& ring) const;

  // Whether the inner ring can be a hole in the outer one, which it may touch at one vertex.
  bool surrounds(const Ring& outer, const Ring& inner) const;
};

// In floating point, for what need not be exact.
bool is_within(const Places& polygon, const Place& place);

// Calls `visit(previous, vertex, next)`.
template <class Visit>
void for_each_corner(const Ring& ring, Visit visit) {
  const std::size_t n = ring.size();
  for (std::size_t i = 0; i < n; ++i) visit(ring[(i + n - 1) % n], ring[i], ring[(i + 1) % n]);
}

Sketch_graph graph_of(const Sketch& sketch, double tolerance, Reading reading, Monitor& monitor);

// All its lines, in the plane z = 0.
Wire_frame lines_of(const Sketch& sketch);

// What makes the data no sketch.
std::optional<Diagnostic> find_malformed(const Sketch& sketch, const Options& options);

}  // namespace CGAL::Solid_reconstruction::internal
