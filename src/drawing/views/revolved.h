// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "drawing/Drawing.h"

namespace CGAL::Solid_reconstruction::internal::drawing {

// A revolved section is a hatched figure with a thin outline, drawn on the view that it is cut
// from. Each becomes a view of its own, with a cutting line.
void take_revolved_sections(Sheet& sheet);

}  // namespace CGAL::Solid_reconstruction::internal::drawing
