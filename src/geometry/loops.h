// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "geometry/predicates.h"
#include "geometry/triangulate.h"

#include <CGAL/Solid_reconstruction/Mesh.h>

namespace CGAL::Solid_reconstruction::internal {

using Loop = boost::container::small_vector<Vertex, 4>;
using Loops = boost::container::small_vector<Loop, 1>;

// The border of a connected region without slits, as simple loops: the outer one, then the holes.
// Each begins at its least vertex.
Loops loops_of(const Point_set& points, const Outline& outline);

template <class Index_of>
Polygon_with_holes to_polygon(const Loops& loops, Index_of index_of) {
  Polygon_with_holes polygon;
  for (const Loop& loop : loops) {
    Cycle& cycle = polygon.outer.empty() ? polygon.outer : polygon.holes.emplace_back();
    for (const Vertex v : loop) cycle.push_back(index_of(v));
  }
  return polygon;
}

// Positive if the simple loop runs counterclockwise.
Sign sense_of(const Point_set& points, Axis dropped, Span<const Vertex> loop);

}  // namespace CGAL::Solid_reconstruction::internal
