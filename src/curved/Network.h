// SPDX-License-Identifier: GPL-3.0-or-later
// Stage 1 for curves: whole edges that meet only at their ends.
#pragma once

#include "complex/Role.h"
#include "fitting/Box_tree.h"
#include "fitting/Surface_fit.h"
#include "support/Lists.h"
#include "support/Monitor.h"
#include "support/Table.h"

#include <CGAL/Solid_reconstruction/Wire_frame.h>

namespace CGAL::Solid_reconstruction::internal {

// How far things may be apart and still meet, in the units of the input.
struct Slack {
  double flat;   // Between the ends of lines, and from a plane.
  double round;  // From a curve, or from a curved surface. It is never the smaller.
};

// An edge as it was drawn.
struct Strand {
  Path path;
  Places known;  // In order, with both ends: places on which the input vouches for it.
  Role role = Role::certain;
  std::size_t origin = 0;
  bool is_fitted = false;  // It was given as a polyline, and is known only at its vertices.
};

Strand strand_of(const Path& path, Role role, std::size_t origin);
std::vector<Strand> strands_of(const Wire_frame& wire_frame, Monitor& monitor);

struct Network {
  struct Edge_data : Strand {
    std::array<Vertex, 2> ends;
    Box box;
    double extent() const { return diagonal(box); }
  };

  Vertex source(Dart dart) const { return edges[edge_of(dart)].ends[is_forward(dart) ? 0 : 1]; }
  Vertex target(Dart dart) const { return source(reverse(dart)); }
  std::size_t degree(Vertex v) const { return darts_from[v].size(); }
  const Path& path(Edge edge) const { return edges[edge].path; }
  bool is_closed(Edge edge) const { return edges[edge].ends[0] == edges[edge].ends[1]; }

  // With a parameter from 0 at its source to 1 at its target.
  Place at(Dart dart, double parameter) const;
  Place tangent(Dart dart, double parameter) const;

  // How far the edge may be from a surface of that kind, and where that is to be tested.
  double slack_of(Edge edge, Surface::Kind kind) const;
  void add_witnesses(Edge edge, Surface::Kind kind, std::vector<Witness>& witnesses) const;
  std::vector<Witness> witnesses(const std::vector<Edge>& all, Surface::Kind kind) const;

  // To be called when the places or edges have changed.
  void reindex();

  Table<Vertex, Place> places;
  Table<Edge, Edge_data> edges;
  Lists<Vertex, Dart> darts_from;
  Box_tree tree;  // Of the edges.
  Slack slack{};
  double size = 0;
  double widest_gap = 0;  // Between two ends of lines that were welded.
};

// Joins ends that are within the slack, and drops what that leaves of no length. The result does
// not depend on the order or the direction of the strands.
Network weld(std::vector<Strand> strands, Slack slack);

// Also cuts the strands wherever they meet, and keeps one of those that coincide.
Network connect(std::vector<Strand> strands, Slack slack, Monitor& monitor);

std::vector<Strand> strands_of(const Network& network);

}  // namespace CGAL::Solid_reconstruction::internal
