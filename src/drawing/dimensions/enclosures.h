// SPDX-License-Identifier: GPL-3.0-or-later
// Text that has lines around it.
#pragma once

#include "drawing/Drawing.h"

namespace CGAL::Solid_reconstruction::internal::drawing {

// In a tolerance frame, a balloon, or the margin of the sheet. Unless it agrees with a dimension
// line, as a basic dimension does, it is no size of the part.
bool is_enclosed(const Label& label, const Sheet& sheet);

// Of the title block or of a table, once those are known: it has their lines on two opposite sides.
bool is_in_cell(const Box& box, double reach, const Sheet& sheet);

}  // namespace CGAL::Solid_reconstruction::internal::drawing
