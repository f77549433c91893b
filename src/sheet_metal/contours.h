// SPDX-License-Identifier: GPL-3.0-or-later
// From many short sides to the few lines and arcs that a cutter follows.
#pragma once

#include "sheet_metal/Region.h"

#include <CGAL/Solid_reconstruction/unfold.h>

namespace CGAL::Solid_reconstruction::internal {

// The sides must be end to end. The result stays within the slack of them; a circle is two halves.
Flat_pattern::Loop contour_of(Region loop, double slack);

}  // namespace CGAL::Solid_reconstruction::internal
