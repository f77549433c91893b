// SPDX-License-Identifier: GPL-3.0-or-later
// The round holes of a solid.
#pragma once

#include "verify/Body.h"

namespace CGAL::Solid_reconstruction::internal::verify {

// A cylinder or a cone, between two heights along the axis of its hole.
struct Step {
  bool is_cylinder() const { return radii[0] == radii[1]; }
  double radius() const { return std::max(radii[0], radii[1]); }
  double degrees() const;  // At the tip of a cone.

  std::array<double, 2> heights, radii;
  std::vector<Face> faces;
};

struct Hole {
  Place at(double height) const { return origin + axis * height; }
  const Step& narrowest() const;  // Of its cylinders.

  Place origin, axis;  // The middle of its mouth, and the way in. Of two mouths that is the wider.
  std::vector<Step> steps;  // From the mouth.
  double length;
  bool is_through;
  bool is_whole;                  // Else it is a notch, or the end of a slot.
  std::vector<Face> floors = {};  // Also those of its counterbores.
};

// In an order that depends only on the shape. Each has a cylinder.
std::vector<Hole> holes_of(const Body& body);

}  // namespace CGAL::Solid_reconstruction::internal::verify
