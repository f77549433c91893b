// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "features/rays/Carving.h"

namespace CGAL::Solid_reconstruction::internal::features {

// Cuts the chamfers that notes give for corners which are drawn sharp. No line speaks for them, so
// this comes after the search.
void cut_noted_chamfers(Carving& carving);

}  // namespace CGAL::Solid_reconstruction::internal::features
