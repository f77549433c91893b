// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "geometry/Vector.h"
#include "support/Table.h"

#include <CGAL/Solid_reconstruction/Point.h>

#include <array>
#include <cstdint>
#include <deque>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

using Segment = std::array<Vertex, 2>;
using Triangle = std::array<Vertex, 3>;

// Exact points in a flat array.
//
// All are multiplied by one scale, the common denominator of the input where that is of moderate
// size. Most then are *plain*: integers that a double holds exactly, on which predicates need
// neither a filter nor GMP. The others keep a fraction beside their approximation.
class Point_set {
public:
  Point_set() = default;

  // The vertices are numbered like `points`.
  explicit Point_set(const std::vector<Point>& points);

  // Points that are scaled already, to whole numbers.
  static Point_set on_grid(const std::vector<Vector<double>>& scaled, Rational scale);

  // The given vertices, renumbered in that order.
  Point_set subset(const std::vector<Vertex>& vertices) const;

  // The point must be within a modest multiple of the size of the others.
  Vertex add(const Vector<Rational>& scaled);

  std::size_t size() const { return entries_.size(); }
  Ids<Vertex> ids() const { return entries_.ids(); }

  const Rational& scale() const { return scale_; }
  Vector<Rational> scaled(const Point& point) const;

  // The point in the units of the input.
  Point point(Vertex v) const;
  std::vector<Point> points(const std::vector<Vertex>& vertices) const;

  Vector<Rational> exact(Vertex v) const;

  // Off by less than one unit in the last place, and monotone in the exact coordinate.
  const Vector<double>& approximate(Vertex v) const { return entries_[v].approximate; }

  bool is_plain(Vertex v) const { return entries_[v].fraction == no_fraction; }

  // Only for a vertex that is not plain.
  const Vector<Rational>& fraction(Vertex v) const { return fractions_[entries_[v].fraction]; }

  // The highest degree of a predicate that 128 bits can evaluate on plain points.
  int machine_degree() const { return machine_degree_; }

  // No coordinate is larger.
  double magnitude() const { return magnitude_; }

  // Within this distance, in scaled units, things count as meeting. The predicates stay exact; it
  // is for `incidence.h` and for searches.
  double tolerance() const { return tolerance_; }
  bool is_exact() const { return tolerance_ == 0; }
  void set_tolerance(double in_input_units);

  // A length in the units of the input.
  double unscaled(double length) const { return nearest_double(length / scale_); }

private:
  static constexpr std::uint32_t no_fraction = none<std::uint32_t>;

  struct Entry {
    Vector<double> approximate;
    std::uint32_t fraction;
  };

  void unscale(Vertex v, Point& point) const;
  Vertex add_plain(const Vector<double>& point);
  void note_magnitude(const Vector<double>& point);

  Rational scale_ = 1;
  Table<Vertex, Entry> entries_;
  std::deque<Vector<Rational>> fractions_;
  double magnitude_ = 0;
  double tolerance_ = 0;
  int machine_degree_ = 0;
};

}  // namespace CGAL::Solid_reconstruction::internal
