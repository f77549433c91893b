// SPDX-License-Identifier: GPL-3.0-or-later
// Gives each number and each note the lines that it belongs to.
#pragma once

#include "drawing/marks/roles.h"

namespace CGAL::Solid_reconstruction::internal::drawing {

// Fills in the dimensions, the callouts and the cutting lines of the sheet, and gives their texts
// their roles. Sizes stay as they are written. `unit` is that of those that name none.
Annotation_lines attach_texts(Sheet& sheet, Unit unit);

// How long a millimetre is on the sheet, at full size.
double true_millimetre(const Sheet& sheet, Unit unit);

// Whether the label is the line just above or below another, in one block of text.
bool are_in_one_block(const Label& upper, const Label& lower);

}  // namespace CGAL::Solid_reconstruction::internal::drawing
