// SPDX-License-Identifier: GPL-3.0-or-later
#include "geometry/constructions.h"

#include "geometry/predicates.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction::internal {

Vector<Rational> crossing_point(const Point_set& points, Segment a, Segment b) {
  const Vector<Rational> p = points.exact(a[0]);
  const Vector<Rational> q = points.exact(b[0]);
  const Vector<Rational> along = points.exact(a[1]) - p;
  const Vector<Rational> other = points.exact(b[1]) - q;
  const Vector<Rational> across = cross(along, other);
  return p + along * (dot(cross(q - p, other), across) / dot(across, across));
}

Vector<Rational> piercing_point(const Point_set& points, Segment line, const Triangle& plane) {
  const Vector<Rational> p = points.exact(line[0]);
  const Vector<Rational> along = points.exact(line[1]) - p;
  const Vector<Rational> origin = points.exact(plane[0]);
  const Vector<Rational> n = normal(origin, points.exact(plane[1]), points.exact(plane[2]));
  return p + along * (dot(n, origin - p) / dot(n, along));
}

Vector<Rational> middle_point(const Point_set& points, Segment segment) {
  return (points.exact(segment[0]) + points.exact(segment[1])) * Rational(1, 2);
}

Rational enclosed_volume(const Point_set& points, const std::vector<Triangle>& triangles) {
  // Whole points are summed in reused integers, which neither allocate nor reduce fractions.
  Rational fractions;
  Integer wholes;
  Integer minor;
  std::array<Vector<Integer>, 3> corners;
  const auto load = [&](Vertex v, Vector<Integer>& corner) {
    for (const Axis axis : axes) {
      if (points.is_plain(v)) {
        corner[axis] = points.approximate(v)[axis];
      } else if (points.fraction(v)[axis].get_den() == 1) {
        corner[axis] = points.fraction(v)[axis].get_num();
      } else {
        return false;
      }
    }
    return true;
  };
  for (const auto& [a, b, c] : triangles) {
    if (!load(a, corners[0]) || !load(b, corners[1]) || !load(c, corners[2])) {
      fractions += dot(cross(points.exact(a), points.exact(b)), points.exact(c));
      continue;
    }
    for (const Axis axis : axes) {
      minor = corners[0][next(axis)] * corners[1][previous(axis)];
      mpz_submul(minor.get_mpz_t(), corners[0][previous(axis)].get_mpz_t(),
                 corners[1][next(axis)].get_mpz_t());
      mpz_addmul(wholes.get_mpz_t(), minor.get_mpz_t(), corners[2][axis].get_mpz_t());
    }
  }
  return (fractions + wholes) / (6 * points.scale() * points.scale() * points.scale());
}

void sort_xyz(const Point_set& points, std::vector<Vertex>& vertices) {
  const auto before = [&](Vertex a, Vertex b) {
    const Sign order = compare_xyz(points, a, b);
    return order == EQUAL ? a < b : order == SMALLER;
  };
  if (!std::is_sorted(vertices.begin(), vertices.end(), before)) {
    std::stable_sort(vertices.begin(), vertices.end(), before);
  }
}

Table<Vertex, Vertex> find_twins(const Point_set& points) {
  std::vector<Vertex> order;
  order.reserve(points.size());
  for (const Vertex v : points.ids()) order.push_back(v);
  sort_xyz(points, order);
  Table<Vertex, Vertex> twin(points.size());
  for_each_run(
      order, [&](Vertex a, Vertex b) { return compare_xyz(points, a, b) == EQUAL; },
      [&](Span<Vertex> run) {
        for (const Vertex v : run) twin[v] = run[0];
      });
  return twin;
}

}  // namespace CGAL::Solid_reconstruction::internal
