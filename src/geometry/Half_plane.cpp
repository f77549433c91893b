// SPDX-License-Identifier: GPL-3.0-or-later
#include "geometry/Half_plane.h"

#include <CGAL/assertions.h>

#include <cmath>

namespace CGAL::Solid_reconstruction::internal {
namespace {

Sign rotation(const Point_set& points, Segment line, Half_plane from, Half_plane to) {
  return side(points, line[0], line[1], from.witness, to.witness) * from.sense * to.sense;
}

// 0 at the start, 1 within the first half turn, 2 opposite the start, 3 within the second.
int sector(const Point_set& points, Segment line, Half_plane start, Half_plane half) {
  if (half.witness == start.witness) return half.sense == start.sense ? 0 : 2;
  if (const Sign sign = rotation(points, line, start, half); sign != ZERO)
    return sign == POSITIVE ? 1 : 3;
  for (const Axis axis : axes) {
    const Sign agreement = turn(points, axis, line[0], line[1], start.witness) * start.sense *
                           turn(points, axis, line[0], line[1], half.witness) * half.sense;
    if (agreement != ZERO) return agreement == POSITIVE ? 0 : 2;
  }
  CGAL_error_msg("a witness lies on the line");
  return 0;
}

}  // namespace

Half_plane left_half(const Point_set& points, const Plane& plane, Segment line) {
  // The corner farthest from the line is the best witness. Both directions must choose the same.
  const Vector<double>& origin = points.approximate(std::min(line[0], line[1]));
  const Vector<double> along = points.approximate(std::max(line[0], line[1])) - origin;
  Half_plane best{none<Vertex>, ZERO};
  double best_distance = -1;
  for (const Vertex corner : plane.corners) {
    const double distance = std::abs(cross(along, points.approximate(corner) - origin, plane.axis));
    if (distance <= best_distance) continue;
    if (const Sign sense = turn(points, plane.axis, line[0], line[1], corner); sense != ZERO) {
      best = {corner, sense};
      best_distance = distance;
    }
  }
  return best;
}

Sign compare_around(const Point_set& points, Segment line, Half_plane start, Half_plane a,
                    Half_plane b) {
  const int first = sector(points, line, start, a);
  const int second = sector(points, line, start, b);
  if (first != second) return first < second ? SMALLER : LARGER;
  return first % 2 == 0 ? EQUAL : -rotation(points, line, a, b);
}

}  // namespace CGAL::Solid_reconstruction::internal
