// SPDX-License-Identifier: GPL-3.0-or-later
#include "geometry/incidence.h"

#include "geometry/Box.h"
#include "geometry/predicates.h"

namespace CGAL::Solid_reconstruction::internal {

double distance(const Point_set& points, Vertex a, Vertex b) {
  return length(points.approximate(a) - points.approximate(b));
}

double distance_to_line(const Point_set& points, Segment line, Vertex v) {
  const Vector<double> along = points.approximate(line[1]) - points.approximate(line[0]);
  return length(cross(along, points.approximate(v) - points.approximate(line[0]))) / length(along);
}

double thickness(const Point_set& points, Vertex a, Vertex b, Vertex c, Vertex d) {
  const Vector<double> p = points.approximate(b) - points.approximate(a);
  const Vector<double> q = points.approximate(c) - points.approximate(a);
  const Vector<double> r = points.approximate(d) - points.approximate(a);
  // The slab lies along a face of their tetrahedron, or along two opposite edges.
  double largest = 0;
  for (const Vector<double>& n : {cross(p, q), cross(q, r), cross(r, p), cross(q - p, r - p),
                                  cross(p, r - q), cross(q, r - p), cross(r, q - p)}) {
    largest = std::max(largest, dot(n, n));
  }
  return largest == 0 ? 0 : std::abs(dot(cross(p, q), r)) / std::sqrt(largest);
}

bool is_on(const Point_set& points, Segment segment, Vertex v) {
  if (points.is_exact()) return is_strictly_within(points, segment, v);
  const Vector<double> along = points.approximate(segment[1]) - points.approximate(segment[0]);
  return dot(along, points.approximate(v) - points.approximate(segment[0])) > 0 &&
         dot(along, points.approximate(v) - points.approximate(segment[1])) < 0 &&
         distance_to_line(points, segment, v) <= points.tolerance();
}

bool do_cross(const Point_set& points, Segment a, Segment b) {
  if (points.is_exact()) return cross_properly(points, a, b);
  const Vector<double> u = points.approximate(a[1]) - points.approximate(a[0]);
  const Vector<double> v = points.approximate(b[1]) - points.approximate(b[0]);
  const Vector<double> between = points.approximate(b[0]) - points.approximate(a[0]);
  const Vector<double> n = cross(u, v);
  const double square = dot(n, n);
  // The nearest points of the two lines are at s / square and t / square along them.
  const double s = dot(cross(between, v), n);
  const double t = dot(cross(between, u), n);
  return s > 0 && s < square && t > 0 && t < square &&
         std::abs(dot(between, n)) <= points.tolerance() * std::sqrt(square) &&
         !is_on(points, a, b[0]) && !is_on(points, a, b[1]) && !is_on(points, b, a[0]) &&
         !is_on(points, b, a[1]);
}

bool lie_in_a_plane(const Point_set& points, Vertex a, Vertex b, Vertex c, Vertex d) {
  return points.is_exact() ? side(points, a, b, c, d) == ZERO
                           : thickness(points, a, b, c, d) <= 2 * points.tolerance();
}

}  // namespace CGAL::Solid_reconstruction::internal
