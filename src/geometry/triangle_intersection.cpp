// SPDX-License-Identifier: GPL-3.0-or-later
#include "geometry/triangle_intersection.h"

#include "geometry/Plane.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction::internal {
namespace {

using Sides = std::array<Sign, 3>;

Sides sides_of(const Point_set& points, const Triangle& plane, const Triangle& corners) {
  const auto side_of = [&](Vertex v) { return side(points, plane[0], plane[1], plane[2], v); };
  return {side_of(corners[0]), side_of(corners[1]), side_of(corners[2])};
}

std::ptrdiff_t count(const Sides& sides, Sign sign) {
  return std::count(sides.begin(), sides.end(), sign);
}

bool straddles(const Sides& sides) {
  return count(sides, POSITIVE) > 0 && count(sides, NEGATIVE) > 0;
}

// Begins the triangle at a corner that is alone on its side, and returns that side.
Sign begin_at_lone_corner(Triangle& triangle, const Sides& sides) {
  const Sign lone = count(sides, POSITIVE) == 1 ? POSITIVE : NEGATIVE;
  std::rotate(triangle.begin(),
              triangle.begin() + (std::find(sides.begin(), sides.end(), lone) - sides.begin()),
              triangle.end());
  return lone;
}

bool has_separating_side(const Point_set& points, Axis dropped, const Triangle& a,
                         const Triangle& b) {
  const Sign inward = turn(points, dropped, a[0], a[1], a[2]);
  for (std::size_t i = 0; i < 3; ++i) {
    const auto is_inward = [&](Vertex v) {
      return turn(points, dropped, a[i], a[(i + 1) % 3], v) == inward;
    };
    if (std::none_of(b.begin(), b.end(), is_inward)) return true;
  }
  return false;
}

}  // namespace

// CGAL's test is for closed triangles. This is the method of Guigue and Devillers, made strict.
bool interiors_meet(const Point_set& points, Triangle a, Triangle b) {
  const Sides sides_of_a = sides_of(points, b, a);
  if (count(sides_of_a, ZERO) == 3) {
    const Axis dropped = plane_through(points, a[0], a[1], a[2]).axis;
    return !has_separating_side(points, dropped, a, b) &&
           !has_separating_side(points, dropped, b, a);
  }
  if (!straddles(sides_of_a)) return false;
  const Sides sides_of_b = sides_of(points, a, b);
  if (!straddles(sides_of_b)) return false;
  const Sign lone_a = begin_at_lone_corner(a, sides_of_a);
  const Sign lone_b = begin_at_lone_corner(b, sides_of_b);
  if (lone_a == NEGATIVE) std::swap(b[1], b[2]);
  if (lone_b == NEGATIVE) std::swap(a[1], a[2]);
  return side(points, a[0], a[1], b[0], b[1]) == NEGATIVE &&
         side(points, a[0], a[2], b[2], b[0]) == NEGATIVE;
}

}  // namespace CGAL::Solid_reconstruction::internal
