// SPDX-License-Identifier: GPL-3.0-or-later
// Which of several exact solids was meant, and how to ask for another.
#pragma once

#include "solid/Reconstruction.h"

namespace CGAL::Solid_reconstruction::internal {

// Puts the solids with the squarest edges first, as a box before a wedge.
void rank_solids(Reconstruction& result, Monitor& monitor);

// If there is a second solid, names a point that only one of the first two has.
void note_choice(Reconstruction& result, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
