// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "sweeps/cells/Zone.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {

// A quarter round that runs along a stroke. It is tangent to the wall of that, and to a face that
// is square to the wall.
struct Fillet {
  struct Profile {
    double radius() const { return std::abs(rise); }

    double level;  // Of that face.
    double rise;   // From the centre of the arc to that level.
  };

  Place inward_at(const Place& place) const { return stroke->offset(place).normal * side; }
  double inset_of(const Place& place) const { return stroke->distance(place) * side; }

  // The point of its surface that is over a place.
  Place over(const Place& place) const;

  // It is bounded by the two faces to which the fillet is tangent, by those that are parallel to
  // them through the centre of its profile, and by a plane at each end.
  Zone zone(double slack) const;

  const Stroke* stroke;  // A line or an arc.
  double side;           // 1 if it is on the left of that, and else -1.
  Profile profile;
  std::array<double, 2> spare{};  // How far it goes on beyond each end of a line.
};

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
