// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "drawing/dimensions/terminators.h"
#include "drawing/marks/roles.h"

namespace CGAL::Solid_reconstruction::internal::drawing {

// Among the arrows that are not used: two that point the same way, each from the end of a line that
// runs towards the other. They are then used.
void find_cutting_lines(const std::vector<Terminator>& terminators, std::vector<bool>& is_used,
                        Sheet& sheet, Annotation_lines& lines);

}  // namespace CGAL::Solid_reconstruction::internal::drawing
