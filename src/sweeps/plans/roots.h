// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <cmath>
#include <utility>

namespace CGAL::Solid_reconstruction::internal::sweeps {

// Where a function is within `precision` of 0, between two parameters at which it has values of
// opposite signs. It is the Illinois form of false position.
template <class Function>
double root_of(Function function, double a, double at_a, double b, double at_b, double precision) {
  constexpr int most_rounds = 40;
  if (std::abs(at_a) < std::abs(at_b)) {
    std::swap(a, b);
    std::swap(at_a, at_b);
  }
  for (int round = 0; round < most_rounds && std::abs(at_b) > precision && at_a != at_b; ++round) {
    const double next = b - at_b * (b - a) / (at_b - at_a);
    const double value = function(next);
    if ((value < 0) == (at_b < 0)) {
      at_a /= 2;
    } else {
      a = b;
      at_a = at_b;
    }
    b = next;
    at_b = value;
  }
  return b;
}

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
