// SPDX-License-Identifier: GPL-3.0-or-later
#include "geometry/Ray_shooter.h"

#include "geometry/Plane.h"

#include <algorithm>
#include <optional>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// The sign at the start of the ray of an affine function, given its sign at a vertex.
template <class Sign_at>
Sign perturbed(const Triangle& ray, Sign_at sign_at) {
  for (const Vertex v : ray) {
    if (const Sign sign = sign_at(v); sign != ZERO) return sign;
  }
  return ZERO;
}

// An x-coordinate at which the ray from `start` has surely met a triangle that it does meet.
double bound_on_hit(const Point_set& points, Vertex start, const Triangle& triangle) {
  const Vector<double>& a = points.approximate(triangle[0]);
  const Vector<double>& b = points.approximate(triangle[1]);
  const Vector<double>& c = points.approximate(triangle[2]);
  const double farthest = std::max({a[Axis::x], b[Axis::x], c[Axis::x]});
  // Rounding moves the normal by less than `error` in each coordinate, and the hit by less than
  // the allowance below.
  const double size = length(b - a) + length(c - a) + points.magnitude() * error_bound::difference;
  const double error = points.magnitude() * size * error_bound::dot_product;
  const Vector<double> n = normal(a, b, c);
  if (std::abs(n[Axis::x]) < 1024 * error) return farthest;
  const Vector<double>& origin = points.approximate(start);
  const double allowance = 16 * error * (size + length(a - origin)) / std::abs(n[Axis::x]);
  return std::min(farthest, origin[Axis::x] + dot(n, a - origin) / n[Axis::x] + allowance);
}

}  // namespace

void Outward_rays::offer(std::size_t surface, Triangle triangle) {
  const auto before = [&](Vertex a, Vertex b) {
    return compare(points_, Axis::x, a, b) == SMALLER;
  };
  std::rotate(triangle.begin(), std::max_element(triangle.begin(), triangle.end(), before),
              triangle.end());
  Triangle& best = rays_[surface];
  if ((best[0] == none<Vertex> || before(best[0], triangle[0])) &&
      turn(points_, Axis::x, triangle[0], triangle[1], triangle[2]) != ZERO) {
    best = triangle;
  }
}

std::vector<Triangle> Outward_rays::take() && {
  erase_where(rays_, [](const Triangle& ray) { return ray[0] == none<Vertex>; });
  return std::move(rays_);
}

Ray_shooter::Ray_shooter(const Point_set& points, std::vector<Triangle> triangles, Monitor& monitor)
    : points_(points), triangles_(std::move(triangles)), tree_(points, triangles_, monitor) {}

bool Ray_shooter::meets(const Triangle& ray, const Triangle& triangle, Sign facing) const {
  for (std::size_t i = 0; i < 3; ++i) {
    const auto turn_to = [&](Vertex v) {
      return turn(points_, Axis::x, triangle[i], triangle[(i + 1) % 3], v);
    };
    if (perturbed(ray, turn_to) != facing) return false;
  }
  return true;
}

bool Ray_shooter::is_before(const Triangle& ray, const Hit& a, const Hit& b) const {
  return perturbed(ray, [&](Vertex v) {
           return compare_x_at(points_, triangles_[a.triangle], triangles_[b.triangle], v);
         }) == SMALLER;
}

// The reach grows step by step, since a long probe would meet every shell around a nested one.
std::vector<Ray_shooter::Hit> Ray_shooter::shoot(const Triangle& ray) const {
  const Vector<double>& origin = points_.approximate(ray[0]);
  const double size = length(points_.approximate(ray[1]) - origin);
  std::vector<Hit> hits;
  std::optional<Hit> first_after;
  double bound = points_.magnitude();  // No hit beyond it is needed.
  double reach = std::max(size / 128, search_margin(points_));
  double end = -Box::infinity;
  while (end < bound) {
    end = std::min(bound, origin[Axis::x] + reach);
    reach *= 16;
    hits.clear();
    tree_.search(Probe(points_, ray[0], end), [&](std::size_t t) {
      const Triangle& triangle = triangles_[t];
      const Sign facing = turn(points_, Axis::x, triangle[0], triangle[1], triangle[2]);
      if (facing == ZERO || !meets(ray, triangle, facing)) return;
      const Sign start = side(points_, triangle[0], triangle[1], triangle[2], ray[0]) * facing;
      const Hit hit{t, facing == POSITIVE, start == ZERO};
      if (start == ZERO) {
        hits.push_back(hit);
      } else if (start == NEGATIVE && (!first_after || (first_after->triangle != t &&
                                                        is_before(ray, hit, *first_after)))) {
        first_after = hit;
        bound = bound_on_hit(points_, ray[0], triangle);
      }
    });
  }
  std::sort(hits.begin(), hits.end(),
            [&](const Hit& a, const Hit& b) { return is_before(ray, a, b); });
  if (first_after) hits.push_back(*first_after);
  return hits;
}

std::vector<std::size_t> Ray_shooter::triangles_at(Vertex v) const {
  std::vector<std::size_t> found;
  tree_.search(Probe(points_, std::array{v}), [&](std::size_t t) {
    const Plane plane =
        plane_through(points_, triangles_[t][0], triangles_[t][1], triangles_[t][2]);
    if (side(points_, plane, v) == ZERO && is_within(points_, plane.axis, plane.corners, v))
      found.push_back(t);
  });
  return found;
}

}  // namespace CGAL::Solid_reconstruction::internal
