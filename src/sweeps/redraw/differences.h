// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "sweeps/redraw/Draughtsman.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {

// A stretch over which a view and the drawing of a solid disagree.
struct Difference {
  enum class Kind : std::uint8_t {
    stray,           // It is drawn, and the solid has no edge there.
    missing,         // The solid has a visible edge there, and nothing is drawn.
    missing_hidden,  // The same for a hidden one.
    drawn_visible,   // It is hidden in the solid.
    drawn_hidden,    // It is visible in the solid.
    flat,            // All views draw it, but it only lies on a face.
    seam,            // The same where a round face closes, or two are tangent.
    hatching,        // The cut does not end there as the hatching does.
    none
  };

  Kind kind;
  const Drawing* drawing;
  std::array<Place, 3> places;  // Its start, middle and end, in the plane of the drawing.
  bool is_curved;
  double length;
};

// The longest first. Those that are too short to be seen are left out.
std::vector<Difference> differences_of(const Drawings& drawings, const Draughtsman& solid,
                                       Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
