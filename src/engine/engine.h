// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "complex/planar_graphs.h"
#include "engine/attempts.h"

namespace CGAL::Solid_reconstruction::internal {

// Stages 3 to 6, but for the count, on the skeleton of the reconstruction. They end with its first
// solid, or with the reasons why there is none. Throws `Stopped`.
void flesh_out(Reconstruction& result, const Planar_graphs& graphs,
               const Demand_source& add_demands, Monitor& monitor);

// Of the first solid: one for each body, and one for each cavity.
std::size_t count_shells(const Reconstruction& result);

// Counts the solids, of which there must be one, and sets the status.
void count_solids(Reconstruction& result, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
