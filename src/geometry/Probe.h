// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "geometry/Box.h"
#include "geometry/Point_set.h"
#include "support/Lists.h"

#include <boost/container/static_vector.hpp>

namespace CGAL::Solid_reconstruction::internal {

// A point, segment or triangle with which to search a `Simplex_tree`. Its tests are conservative:
// they may keep what does not meet it, but never reject what does.
class Probe {
public:
  template <std::size_t size>
  Probe(const Point_set& points, const std::array<Vertex, size>& vertices)
      : margin_(margin_for(points)) {
    for (const Vertex v : vertices) {
      vertices_.push_back(v);
      add(points.approximate(v));
    }
  }

  // The segment from a vertex to where its parallel to the x-axis reaches `x`.
  Probe(const Point_set& points, Vertex from, double x) : margin_(margin_for(points)) {
    Vector<double> end = points.approximate(from);
    add(end);
    end[Axis::x] = x;
    add(end);
  }

  const Box& box() const { return box_; }

  // From here on it meets nothing.
  void end_search() { box_ = Box(); }

  bool has_vertex(Vertex v) const {
    return std::find(vertices_.begin(), vertices_.end(), v) != vertices_.end();
  }

  // Whether a plane separates this from the convex hull of the boxes.
  bool misses_hull(Span<const Box> boxes) const;

private:
  // Far above the error of the approximations, and of a dot product with them.
  static double margin_for(const Point_set& points) { return points.magnitude() * 0x1p-46; }

  void add(const Vector<double>& corner) {
    corners_.push_back(corner);
    box_.add(Box{corner, corner}.widened(margin_));
  }

  bool is_separated(const Vector<double>& direction, Span<const Box> boxes) const;

  boost::container::static_vector<Vertex, 3> vertices_;
  boost::container::static_vector<Vector<double>, 3> corners_;
  double margin_;
  Box box_;
};

}  // namespace CGAL::Solid_reconstruction::internal
