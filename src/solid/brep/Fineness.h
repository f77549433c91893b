// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "fitting/Curve_evaluator.h"

namespace CGAL::Solid_reconstruction::internal {

// How finely curves and surfaces are divided into facets.
struct Fineness {
  static constexpr double usual_facets = 64, fewest_facets = 16, most_facets = 4096;

  Fineness() = default;
  explicit Fineness(std::optional<double> given) {
    if (given) std::tie(angle, chord) = std::pair(full_turn / fewest_facets, *given);
  }

  // The angle that one facet may span on a circle of that radius.
  double step_at(double radius) const {
    const double allowed =
        2 * std::acos(std::max(1 - chord / radius, -1.0)) * (1 - 2 * margin::same_station);
    return std::min(std::max(allowed, least_angle), angle);
  }

  // On a surface that bends both ways, the errors of the two add up.
  Fineness halved() const {
    Fineness finer = *this;
    finer.chord /= 2;
    return finer;
  }

  double angle = full_turn / usual_facets;
  double chord = Box::infinity;
  double least_angle = full_turn / most_facets;  // Keeps the mesh within the memory.
};

}  // namespace CGAL::Solid_reconstruction::internal
