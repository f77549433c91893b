// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "sweeps/choice/partings.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {

// A cheap set of cells, by a search on many levels. Cells are clustered across the walls that are
// least likely to be faces, and whole clusters are changed, the largest first. That is repeated
// with other clusters, and the better parts of two results are combined, while it pays. The result
// is the same on every run.
Labels cheapest_cells(const Puzzle& puzzle, const std::vector<Parting>& partings, Monitor& monitor);

// One round of that, from a given set.
Labels improved(const Puzzle& puzzle, const std::vector<Parting>& partings, Labels labels,
                Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
