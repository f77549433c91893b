// SPDX-License-Identifier: GPL-3.0-or-later
// Ways in which a drafter draws less than there is.
#pragma once

#include "drawing/Drawing.h"

namespace CGAL::Solid_reconstruction::internal::drawing {

// The sides of the box at which a centre line has the mark of symmetry: two short strokes across
// it, beyond the view.
std::vector<Mirror> marked_mirrors(const Box& box, const Sheet& sheet);

// Gives the views a break for each dimension that is not to scale, if the part can follow it: all
// other dimensions agree, and there is a stretch within it that none of them spans and where
// nothing changes. Returns whether it has, and dimensions must be measured again.
bool stretch_to_dimensions(Drawing& drawing);

}  // namespace CGAL::Solid_reconstruction::internal::drawing
