// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "geometry/Probe.h"

namespace CGAL::Solid_reconstruction::internal {

// Coplanar vertices as something with which to search a `Simplex_tree`: the part of their plane
// within their bounding box. Like a `Probe`, it never rejects what meets their convex hull.
class Slab {
public:
  static constexpr int cheap_leaves = Probe::cheap_leaves;

  Slab(const Point_set& points, const Triangle& plane, const std::vector<Vertex>& vertices)
      : normal_(normal(points.approximate(plane[0]), points.approximate(plane[1]),
                       points.approximate(plane[2]))),
        margin_(search_margin(points)) {
    for (const Vertex v : vertices) {
      box_.add(points.approximate(v));
      range_.add(dot(normal_, points.approximate(v)));
    }
    box_ = box_.widened(margin_);
  }

  const Box& box() const { return box_; }
  void end_search() { box_ = Box(); }
  static bool has_vertex(Vertex /*hub*/) { return false; }
  bool misses_hull(Span<const Box> boxes) const {
    return separates(normal_, range_, boxes, margin_);
  }

private:
  Vector<double> normal_;
  double margin_;
  Range range_;
  Box box_;
};

}  // namespace CGAL::Solid_reconstruction::internal
