// SPDX-License-Identifier: GPL-3.0-or-later
// A line of a side view that has a mirror twin about an axis may be turned about that. The material
// is taken from within it, or from around it.
#pragma once

#include "features/rays/Carving.h"

namespace CGAL::Solid_reconstruction::internal::features {

class Turning {
public:
  struct Spindle {
    Axis axis;
    Place centre;
    std::vector<double> radii;  // Rising. None if no view looks along it.
    bool is_main;               // The part is round about it.
    bool is_dimensioned = false;
  };

  // Turns the outline, if that fits better.
  explicit Turning(Carving& carving);

  // Returns whether it has changed anything.
  bool improve();

  const std::vector<Spindle>& spindles() const { return spindles_; }

private:
  void add_spindle(const Spindle& spindle);
  void add_diameter(const Diameter& diameter);
  std::vector<Side> sides_in(const Projection& projection, const Spindle& spindle) const;
  std::vector<Shared_feature> cuts_by(const Side& side, const Spindle& spindle,
                                      bool is_outline) const;

  Carving& carving_;
  const Evidence& evidence_;
  std::vector<std::vector<Move>> moves_;  // For each slot.
  std::vector<Spindle> spindles_;
};

// Of a side with radii for x. A circle is known better than the lines beside its axis.
Side at_radii(Side side, const std::vector<double>& radii, double snap);

}  // namespace CGAL::Solid_reconstruction::internal::features
