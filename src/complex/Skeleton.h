// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "complex/Provenance.h"
#include "complex/Role.h"
#include "geometry/Simplex_tree.h"
#include "support/Lists.h"

#include <CGAL/Solid_reconstruction/Wire_frame.h>

#include <cstddef>
#include <memory>
#include <string>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// Edges that meet only at their ends, at vertices that are all distinct.
struct Skeleton {
  struct Edge_data {
    Segment ends;
    Role role;
    Provenance provenance = {};
  };

  Point_set points;
  Table<Edge, Edge_data> edges;
  Lists<Vertex, Dart> darts_from;
  std::shared_ptr<const Segment_tree> cached_tree;  // Of the edges, if one has been kept.
  double clearance = 0;  // No edges or vertices come this near, if that is known. In scaled units.
  std::string origin_name;
  double deviation = 0;  // The farthest that a tolerance has moved an edge, in scaled units.

  Vertex source(Dart dart) const { return edges[edge_of(dart)].ends[is_forward(dart) ? 0 : 1]; }
  Vertex target(Dart dart) const { return source(reverse(dart)); }
  Segment segment(Dart dart) const { return {source(dart), target(dart)}; }
  std::size_t degree(Vertex v) const { return darts_from[v].size(); }

  // Whether it is known that nothing meets within the tolerance of the points.
  bool is_clear() const { return clearance > 2 * points.tolerance(); }

  // Whether two darts from one vertex are in line.
  bool is_straight(Dart a, Dart b) const;
  bool are_adjacent(Vertex a, Vertex b) const;
  std::vector<Segment> segments() const;

  std::shared_ptr<const Segment_tree> edge_tree(Monitor& monitor) const;

  // To be called when the points or edges have changed.
  void reindex();
};

Wire_frame to_wire_frame(const Skeleton& skeleton);

}  // namespace CGAL::Solid_reconstruction::internal
