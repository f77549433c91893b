// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "geometry/predicates.h"

namespace CGAL::Solid_reconstruction::internal {

// Compares directions from `centre` by their counterclockwise angle from the direction to `start`,
// which itself has the angle 0. A direction is given by the one vertex that is next on its ray.
class Angle_order {
public:
  Angle_order(const Point_set& points, Axis dropped, Vertex centre, Vertex start)
      : points_(points), dropped_(dropped), centre_(centre), start_(start) {}

  bool operator()(Vertex a, Vertex b) const {
    const int first = sector(a);
    const int second = sector(b);
    return first != second ? first < second : turn(points_, dropped_, centre_, a, b) == POSITIVE;
  }

private:
  int sector(Vertex v) const {
    return v == start_ ? 0 : turn(points_, dropped_, centre_, start_, v) == POSITIVE ? 1 : 2;
  }

  const Point_set& points_;
  Axis dropped_;
  Vertex centre_, start_;
};

}  // namespace CGAL::Solid_reconstruction::internal
