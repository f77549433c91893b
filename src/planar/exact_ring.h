// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "planar/Side.h"

namespace CGAL::Solid_reconstruction::internal {

// Sides that are pieces of one line or circle get one carrier, and those that are all but tangent
// become so. Nothing moves by much more than the tolerance.
void make_exact(const std::vector<Side*>& sides, double tolerance);

// Moves each end that is on no other side to the nearest within reach, and to its end if that is
// near too.
void close_gaps(const std::vector<Side*>& sides, double tolerance, double reach);

// The same ring or chain as a modeller needs it. Pieces of one curve are one side, and each corner
// is on both its curves. A line keeps two places, and an arc three.
Ring exact_ring(Ring ring, double tolerance);

}  // namespace CGAL::Solid_reconstruction::internal
