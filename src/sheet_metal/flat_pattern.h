// SPDX-License-Identifier: GPL-3.0-or-later
// From the pieces of a blank to its loops and bend lines.
#pragma once

#include "sheet_metal/formed_features.h"

namespace CGAL::Solid_reconstruction::internal {

// It lies in the first quadrant, and touches both axes.
Flat_pattern flat_pattern_of(const Stock& stock, const Blank& blank,
                             const std::vector<Formed_feature>& features);

}  // namespace CGAL::Solid_reconstruction::internal
