// SPDX-License-Identifier: GPL-3.0-or-later
// Bent sheet metal from its flat pattern. Each flange and each bend is an extrusion.
#pragma once

#include "drawing/Blank.h"
#include "features/Evidence.h"

#include <CGAL/Solid_reconstruction/Part.h>

namespace CGAL::Solid_reconstruction::internal::features {

// The size, if other views give one, tells how much the bends take. Nothing unless the bends divide
// the blank into flanges that hang together as a tree.
std::optional<Part> folded_part(const drawing::Drawing& drawing, const drawing::Blank& blank,
                                const std::optional<Place>& size);

}  // namespace CGAL::Solid_reconstruction::internal::features
