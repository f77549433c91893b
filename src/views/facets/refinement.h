// SPDX-License-Identifier: GPL-3.0-or-later
// Keeping the volume of a faceted solid near that of the curved one.
#pragma once

#include "engine/attempts.h"

namespace CGAL::Solid_reconstruction::internal {

// Runs `solve`. If no chord error was asked for, and the usual facets change the volume of the
// first solid by more than 0.5%, as they do for a thin web between holes, runs it again with one.
void solve_with_fine_facets(const Options& options, Best_result& best,
                            const std::function<void(const Options&, Best_result&)>& solve);

}  // namespace CGAL::Solid_reconstruction::internal
