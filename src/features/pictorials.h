// SPDX-License-Identifier: GPL-3.0-or-later
// What pictorial views add to the others, once their directions are known.
#pragma once

#include "features/Evidence.h"

namespace CGAL::Solid_reconstruction::internal::features {

// With the circles that only they show round a hole.
void add_pictorials(const drawing::Drawing& drawing,
                    const std::vector<drawing::Oblique_view>& views, Evidence& evidence);

// Of an aligned section. Its projection keeps the other leg.
void add_turned_leg(const drawing::Placed_view& placed, Projection& section, Evidence& evidence);

// The heights along an axis at which they show much of a ring, which is in the plane across that
// axis.
std::vector<double> heights_in_pictorials(const Evidence& evidence, Axis axis, const Ring& ring);

}  // namespace CGAL::Solid_reconstruction::internal::features
