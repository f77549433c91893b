// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <CGAL/Solid_reconstruction/Diagnostic.h>
#include <CGAL/Solid_reconstruction/Wire_frame.h>

#include <optional>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// The tolerances at which to try a wire frame that has no exact solid, in its own units.
struct Tolerances {
  Tolerances() = default;
  explicit Tolerances(const Wire_frame& wire_frame);

  // Says so if a tolerance is untried.
  void note_untried(std::vector<Diagnostic>& diagnostics) const;

  // One that covers the rounding, unless the digits are too few to suggest any.
  std::optional<double> for_rounding() const;

  // From the worst error that the digits of the coordinates allow, to about 1e-4 of the size.
  std::vector<double> rising;

  // That error, if the coordinates have decimals but too few for it to be tried. Else 0.
  double untried = 0;
};

// To two digits, as a tolerance is reported.
double rounded_up(double value);

}  // namespace CGAL::Solid_reconstruction::internal
