// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/attempt.h"

namespace CGAL::Solid_reconstruction::internal {

// Searches for the fewest lines to add or to drop so that the views have a solid under the
// liberties. Returns the attempt at the repaired views, which lists the repairs, or null.
Result repair(const Views& views, Liberties liberties, const Options& options, Monitor& monitor);

// The same, if one of the likeliest lines is enough. It takes a fixed amount of work.
Result repair_one_line(const Views& views, Liberties liberties, const Options& options,
                       Monitor& monitor);

// The views with those lines added and dropped, if all are straight.
std::optional<Views> with_repairs(Views views, const std::vector<Repair>& repairs);

}  // namespace CGAL::Solid_reconstruction::internal
