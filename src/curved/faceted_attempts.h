// SPDX-License-Identifier: GPL-3.0-or-later
// Reconstructing a wire frame that has curves.
#pragma once

#include "engine/attempts.h"

namespace CGAL::Solid_reconstruction::internal {

// Offers more and more surfaces, until they give a solid that is one manifold body; failing that,
// the plainest offer with the fewest bodies is kept. Returns the tolerances that may be tried.
std::vector<double> attempt_curved(const Wire_frame& wire_frame, const Options& options,
                                   Best_result& best, Driver& driver);

// Names the curves that flat edges have let lie on a face of the first solid, with no cylinder at
// them.
void note_flat_curves(Reconstruction& result);

// Without curves, and with every line of every surface that may join them as an optional edge.
Wire_frame with_all_rulings(const Wire_frame& wire_frame, const Options& options, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
