// SPDX-License-Identifier: GPL-3.0-or-later
// Views of long parts, from which stretches are left out.
#pragma once

#include "drawing/views/islands.h"

namespace CGAL::Solid_reconstruction::internal::drawing {

// Makes the pieces of each broken view one island, which has its breaks.
std::vector<Island> join_broken(std::vector<Island> islands, const Sheet& sheet);

// Those of a view whose lines run on, and which has a pair of zigzag lines across it instead.
std::vector<Break> marked_breaks(const Box& view, const Sheet& sheet);

// Finds how much each break leaves out, from the dimensions and the rows of hole tables that reach
// across it. The views must have their scales.
void measure_breaks(Sheet& sheet);

}  // namespace CGAL::Solid_reconstruction::internal::drawing
