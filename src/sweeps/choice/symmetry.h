// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "sweeps/choice/Puzzle.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {

// What no view shows is likelier to be as its mirror image is than to be as plain as can be. So
// along each axis about which the views are symmetric, one half of the cells is made like the
// other, unless the views speak against that. Likewise a part that is as wide as it is high is
// turned.
Labels made_symmetric(Labels labels, const Drawings& drawings, const Partition& partition,
                      const Joints& joints, const Puzzle& puzzle);

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
