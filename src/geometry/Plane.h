// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "geometry/predicates.h"

#include <cstdint>

namespace CGAL::Solid_reconstruction::internal {

// A plane through three vertices. Work within it is done in the projection that drops `axis`, and
// its front is the positive side of that axis, from which `corners` run counterclockwise.
struct Plane {
  Triangle corners;
  Axis axis;
};

// The three must not be collinear.
Plane plane_through(const Point_set& points, Vertex a, Vertex b, Vertex c);

// Positive in front of the plane.
inline Sign side(const Point_set& points, const Plane& plane, Vertex v) {
  return side(points, plane.corners[0], plane.corners[1], plane.corners[2], v);
}

bool are_coplanar(const Point_set& points, const Plane& a, const Plane& b);

// Equal for equal planes, and seldom for others.
std::uint64_t fingerprint(const Point_set& points, const Plane& plane);

}  // namespace CGAL::Solid_reconstruction::internal
