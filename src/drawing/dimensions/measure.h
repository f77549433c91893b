// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "drawing/Drawing.h"

namespace CGAL::Solid_reconstruction::internal::drawing {

// The unit of the numbers that name none, as far as the text alone tells.
Unit written_unit(const Drawing& drawing);

// Gives the drawing its unit and its scale, each view its scale, and all sizes that unit. `ratio`
// is the user's scale, if any, and `wanted` the user's unit.
void settle_scales(Drawing& drawing, Unit written, std::optional<double> ratio,
                   std::optional<Unit> wanted);

// Compares each dimension with its lines.
void measure_dimensions(Drawing& drawing);

// A pictorial view shortens its lines, and a dimension of no view has no scale. So those are unread
// where they differ. The views must have their kinds.
void doubt_differences(Drawing& drawing);

}  // namespace CGAL::Solid_reconstruction::internal::drawing
