// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "geometry/predicates.h"

#include <cmath>
#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// An approximate plane. It passes through `anchor + centre`, which are kept apart so that nothing
// is lost far from the origin.
struct Fitted_plane {
  Vector<double> anchor{}, centre{};
  Vector<double> normal{};  // Of length 1.

  double height(const Vector<double>& place) const { return dot(normal, place - anchor - centre); }
  Fitted_plane facing(Axis axis) const {
    return {anchor, centre, normal * (normal[axis] < 0 ? -1 : 1)};
  }
};

// A plane through three vertices. Work within it is done in the projection that drops `axis`, and
// its front is the positive side of that axis, from which `corners` run counterclockwise.
struct Plane {
  Triangle corners;
  Axis axis;
  // Under a tolerance: what is that near to this is in the plane, and the corners are among it.
  std::shared_ptr<const Fitted_plane> fit;
};

// The three must not be collinear.
Plane plane_through(const Point_set& points, Vertex a, Vertex b, Vertex c);

// Through the first three of the vertices that are not collinear, if there are such.
std::optional<Plane> plane_through(const Point_set& points, const std::vector<Vertex>& vertices);

// Positive in front of the plane.
inline Sign side(const Point_set& points, const Plane& plane, Vertex v) {
  if (!plane.fit) return side(points, plane.corners[0], plane.corners[1], plane.corners[2], v);
  const double height = plane.fit->height(points.approximate(v));
  return std::abs(height) <= points.tolerance() ? ZERO : height > 0 ? POSITIVE : NEGATIVE;
}

bool are_coplanar(const Point_set& points, const Plane& a, const Plane& b);

// Equal for equal planes, and seldom for others.
std::uint64_t fingerprint(const Point_set& points, const Plane& plane);

}  // namespace CGAL::Solid_reconstruction::internal
