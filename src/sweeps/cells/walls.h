// SPDX-License-Identifier: GPL-3.0-or-later
// Which strokes divide space, and which lines are added to them.
#pragma once

#include "sweeps/cells/Zone.h"
#include "sweeps/plans/Plan.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {

// A *guide* is a wall that is not drawn. Where lines are lacking, there is one wherever a line may
// have been left out.
Vector<Plan> walls_of(const Drawings& drawings, const Proposals& proposals, Lacking lacking,
                      Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
