// SPDX-License-Identifier: GPL-3.0-or-later
// The order of faces around an edge.
#pragma once

#include "geometry/Plane.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction::internal {

// A half-plane on a line that the context gives: the one that holds `witness`, or its opposite.
struct Half_plane {
  Vertex witness;
  Sign sense;
};

// The half of `plane` that is to the left of `line`, seen from the front.
Half_plane left_half(const Point_set& points, const Plane& plane, Segment line);

// Compares the angles from `start` to `a` and to `b`, counterclockwise seen from the line's target.
Sign compare_around(const Point_set& points, Segment line, Half_plane start, Half_plane a,
                    Half_plane b);

// Sorts values that have a `half_plane` counterclockwise around the line. The first stays first.
template <class Container>
void sort_around(const Point_set& points, Segment line, Container& values) {
  if (values.size() <= 2) return;
  const Half_plane start = values[0].half_plane;
  std::sort(values.begin() + 1, values.end(), [&](const auto& a, const auto& b) {
    return compare_around(points, line, start, a.half_plane, b.half_plane) == SMALLER;
  });
}

}  // namespace CGAL::Solid_reconstruction::internal
