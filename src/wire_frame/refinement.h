// SPDX-License-Identifier: GPL-3.0-or-later
// Keeping the volume of a faceted solid near that of the curved one.
#pragma once

#include "wire_frame/attempts.h"

namespace CGAL::Solid_reconstruction::internal {

// Runs `solve`. If no chord error was asked for, and the usual facets change the volume of the
// first solid by more than 0.5%, as they do for a thin web between holes, runs it again with one.
void solve_with_fine_facets(const Options& options, Attempts& attempts,
                            const std::function<void(const Options&, Attempts&)>& solve);

}  // namespace CGAL::Solid_reconstruction::internal
