// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "geometry/Box.h"
#include "geometry/Point_set.h"
#include "geometry/error_bounds.h"
#include "support/Lists.h"

#include <boost/container/static_vector.hpp>

namespace CGAL::Solid_reconstruction::internal {

// Far above the error of the approximations and of a dot product with them, and of the tolerance.
inline double search_margin(const Point_set& points) {
  return points.magnitude() * error_bound::dot_product + 4 * points.tolerance();
}

struct Range {
  double low = Box::infinity;
  double high = -Box::infinity;

  void add(double value) {
    low = std::min(low, value);
    high = std::max(high, value);
  }
};

// Whether all the boxes, widened by the margin, are on one side of a range of dot products with a
// direction. Any direction is sound, however it was rounded, since both are projected onto it.
inline bool separates(const Vector<double>& direction, Range range, Span<const Box> boxes,
                      double margin) {
  const Vector<double> size{
      {std::abs(direction.at[0]), std::abs(direction.at[1]), std::abs(direction.at[2])}};
  const double weight = size.at[0] + size.at[1] + size.at[2];
  Range hull;
  for (const Box& box : boxes) {
    const double middle = dot(direction, box.centre());
    const double reach = dot(size, box.high - box.low) * 0.5 + weight * margin;
    hull = {std::min(hull.low, middle - reach), std::max(hull.high, middle + reach)};
  }
  const bool may_underflow = weight < error_bound::least_direction;
  return (hull.high < range.low || hull.low > range.high) && !may_underflow;
}

// A point, segment or triangle with which to search a `Simplex_tree`. Its tests are conservative:
// they may keep what does not meet it, but never reject what does.
class Probe {
public:
  // Most searches are over before `misses_hull()` would repay its cost. It is asked only after this
  // many leaves.
  static constexpr int cheap_leaves = 16;

  template <std::size_t size>
  Probe(const Point_set& points, const std::array<Vertex, size>& vertices, double reach = 0)
      : margin_(search_margin(points) + reach) {
    std::copy(vertices.begin(), vertices.end(), vertices_.begin());
    for (const Vertex v : vertices) add(points.approximate(v));
  }

  // The segment from a vertex to where its parallel to the x-axis reaches `x`.
  Probe(const Point_set& points, Vertex from, double x) : margin_(search_margin(points)) {
    Vector<double> end = points.approximate(from);
    add(end);
    end[Axis::x] = x;
    add(end);
  }

  const Box& box() const { return box_; }

  // The same shape, for a search that must not skip the edges at its own vertices.
  Probe anonymous() const {
    Probe copy = *this;
    copy.vertices_.fill(none<Vertex>);
    return copy;
  }

  // From here on it meets nothing.
  void end_search() { box_ = Box(); }

  bool has_vertex(Vertex v) const {
    return v == vertices_[0] || v == vertices_[1] || v == vertices_[2];
  }

  // Whether a plane separates this from the convex hull of the boxes.
  bool misses_hull(Span<const Box> boxes) const;

private:
  void add(const Vector<double>& corner) {
    corners_.push_back(corner);
    box_.add(Box{corner, corner}.widened(margin_));
  }

  Triangle vertices_{none<Vertex>, none<Vertex>, none<Vertex>};
  boost::container::static_vector<Vector<double>, 3> corners_;
  double margin_;
  Box box_;
};

}  // namespace CGAL::Solid_reconstruction::internal
