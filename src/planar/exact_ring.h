// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "planar/Side.h"

namespace CGAL::Solid_reconstruction::internal {

// The same ring or chain as a modeller needs it. Pieces of one curve are one side, sides that are all but tangent are so, and each corner is on both its curves. Nothing moves by much more than the tolerance. A line keeps two places, and an arc three.
Ring exact_ring(Ring ring, double tolerance);

}  // namespace CGAL::Solid_reconstruction::internal
