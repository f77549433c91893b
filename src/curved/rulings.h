// SPDX-License-Identifier: GPL-3.0-or-later
// The lines between matching points of curves, which make the facets of cylinders and cones.
#pragma once

#include "curved/Faceting.h"

namespace CGAL::Solid_reconstruction::internal {

// Which surfaces are offered, the plainest first. Each has those before it.
enum class Surface_offer {
  cylinders,   // Between neighbours of one size; and whatever a drawn line runs along.
  near_cones,  // Between rings that are neighbours along the axis.
  all_cones
};

struct Rulings {
  std::vector<std::array<std::size_t, 2>> lines;  // Between vertices of the faceting.
  std::vector<std::size_t> bare_curves;           // Some part of these is on no surface.
  bool has_full_cones = false;                    // Between whole circles with no line drawn.
};

Rulings find_rulings(const Faceting& faceting, Surface_offer offer);

}  // namespace CGAL::Solid_reconstruction::internal
