// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "solid/Reconstruction.h"

namespace CGAL::Solid_reconstruction::internal {

// Names the curves that flat edges have let lie on a face of the first solid, with no cylinder at
// them.
void note_flat_curves(Reconstruction& result);

}  // namespace CGAL::Solid_reconstruction::internal
