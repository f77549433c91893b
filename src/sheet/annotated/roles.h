// SPDX-License-Identifier: GPL-3.0-or-later
// Telling the part from its annotation.
#pragma once

#include "sheet/annotated/arrows.h"

namespace CGAL::Solid_reconstruction::internal::annotated {

// Gives each mark its role. The border, dimensions and hatching are known by their shapes. Their
// quills then give away the rest, unless the part is drawn with the same.
void assign_roles(const Page& page, const std::vector<Arrow>& arrows, const Gauge& gauge,
                  Marks& marks);

}  // namespace CGAL::Solid_reconstruction::internal::annotated
