// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "verify/lines.h"

namespace CGAL::Solid_reconstruction::internal::verify {

// A view against the solid. If it is hatched, the solid is cut where that fits best: all across, in
// one half, or in patches that may be at several depths.
Seen_view see(const Drawn_lines& drawn, const Subject& subject, const Sight& sight);

// The heights at which a drafter would cut, such that all the hatching is in material. The
// likeliest comes first.
std::vector<double> cutting_heights(const Subject& subject, const Sight& sight,
                                    const drawing::Part_view& view);

}  // namespace CGAL::Solid_reconstruction::internal::verify
