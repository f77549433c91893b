// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/trial.h"

namespace CGAL::Solid_reconstruction::internal {

// Searches for the fewest lines to add or to drop so that the views have a solid under the leeway.
// Returns the attempt at the repaired views, which lists the repairs, or null.
Attempt repair(const Views& views, Leeway leeway, const Options& options, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
