// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "sweeps/plans/Drawings.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {

// A section shows a drilled hole by its point. If no view shows that hole end on, one that looks
// along it is given its circle, as an optional line.
void add_drilled_holes(Drawings& drawings);

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
