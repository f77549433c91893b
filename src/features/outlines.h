// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "planar/Side.h"

namespace CGAL::Solid_reconstruction::internal::features {

// The pieces between an outline, which runs clockwise, and its box, which is from the origin to
// `size`. Each goes on for `far` beyond the box.
Profile corners_around(const Ring& outline, const Place& size, double far, double snap);

}  // namespace CGAL::Solid_reconstruction::internal::features
