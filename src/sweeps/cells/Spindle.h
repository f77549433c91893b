// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "sweeps/plans/Stroke_set.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {

// The circles about one centre.
struct Spindle {
  struct Rim {
    double radius;
    unsigned quarters;     // A bit for each that has an arc.
    double sweep = 0;      // Of the longest arc in each of them together.
    Places tangents = {};  // The directions of the places where it goes on as another line or arc.
  };

  Axis axis;
  Place centre;
  std::vector<Rim> rims;  // The smallest first.
};

std::vector<Spindle> spindles_of(const Stroke_set& strokes);

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
