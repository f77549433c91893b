// SPDX-License-Identifier: GPL-3.0-or-later
// Rational B-spline curves in floating point.
#pragma once

#include "fitting/Place.h"

namespace CGAL::Solid_reconstruction::internal {

constexpr std::size_t highest_degree = 25;

// A control point in homogeneous form.
struct Control {
  Place weighted{};
  double weight = 0;

  void add(const Control& other, double share) {
    weighted = weighted + other.weighted * share;
    weight += other.weight * share;
  }
  Place place() const { return weighted * (1 / weight); }
};

// The knots of a curve, or of one direction of a patch.
struct Knots {
  // The basis functions that do not vanish at a parameter.
  struct Basis {
    std::size_t first;  // The control point of the first.
    std::array<double, highest_degree + 1> values;
  };

  std::size_t number_of_controls() const { return values.size() - degree - 1; }
  double first() const { return values[degree]; }
  double last() const { return values[number_of_controls()]; }
  Basis basis_at(double parameter) const;

  // Rising, from `from` to `to`, with so many in each span.
  std::vector<double> samples(double from, double to, std::size_t in_span) const;

  std::size_t degree = 0;
  std::vector<double> values;
};

struct B_spline {
  Place at(double parameter) const;

  Knots knots;
  std::vector<Control> controls;
};

// The cubic that is at the places at the rising parameters. It has a lower degree if they are
// fewer than four.
B_spline interpolate(const Places& places, const std::vector<double>& parameters);

}  // namespace CGAL::Solid_reconstruction::internal
