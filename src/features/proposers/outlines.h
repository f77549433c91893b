// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "planar/Subdivision.h"

namespace CGAL::Solid_reconstruction::internal::features {

// The pieces between the outline of a view and its box, which is from the origin to `size`. Each goes on for `far` beyond the box. There are none if the outline has a gap.
Profile corners_around(const Subdivision& view, const Place& size, double far, double snap);

}  // namespace CGAL::Solid_reconstruction::internal::features
