// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "sweeps/choice/partings.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {

// What no view shows is not as plain as can be, but as an engineer would expect it. Unless the
// views speak against it, a hole goes through, the unseen side of a symmetric part is as the other
// is, a part that is as wide as it is high is turned, and no piece is loose.
Labels made_likely(Labels labels, const Drawings& drawings, const Partition& partition,
                   const Joints& joints, const Puzzle& puzzle, const std::vector<Parting>& partings,
                   Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
