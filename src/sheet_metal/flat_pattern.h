// SPDX-License-Identifier: GPL-3.0-or-later
// From the pieces of a blank to its loops and bend lines.
#pragma once

#include "sheet_metal/Blank.h"

namespace CGAL::Solid_reconstruction::internal {

// It lies in the first quadrant, and touches both axes. `cuts` are the outline and the holes.
Flat_pattern flat_pattern_of(const Stock& stock, const Blank& blank,
                             const std::vector<Region>& cuts, const std::vector<Region>& marks);

}  // namespace CGAL::Solid_reconstruction::internal
