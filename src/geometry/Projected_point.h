// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "geometry/predicates.h"

namespace CGAL::Solid_reconstruction::internal {

// A vertex as CGAL's planar structures see it. It carries its context, so that their traits need
// no state, and all their decisions are the predicates of the point set.
struct Projected_point {
  const Point_set* points = nullptr;
  Vertex vertex = none<Vertex>;
  Axis dropped = Axis::z;

  friend bool operator==(const Projected_point& a, const Projected_point& b) {
    return a.vertex == b.vertex;
  }
};

struct Compare_projected_x {
  Sign operator()(const Projected_point& a, const Projected_point& b) const {
    return a == b ? EQUAL : compare(*a.points, next(a.dropped), a.vertex, b.vertex);
  }
};

struct Compare_projected_y {
  Sign operator()(const Projected_point& a, const Projected_point& b) const {
    return a == b ? EQUAL : compare(*a.points, previous(a.dropped), a.vertex, b.vertex);
  }
};

struct Compare_projected_xy {
  Sign operator()(const Projected_point& a, const Projected_point& b) const {
    const Sign order = Compare_projected_x()(a, b);
    return order != EQUAL ? order : Compare_projected_y()(a, b);
  }
};

struct Projected_turn {
  Sign operator()(const Projected_point& a, const Projected_point& b,
                  const Projected_point& c) const {
    return turn(*a.points, a.dropped, a.vertex, b.vertex, c.vertex);
  }
};

}  // namespace CGAL::Solid_reconstruction::internal
