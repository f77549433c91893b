// SPDX-License-Identifier: GPL-3.0-or-later
// Hatching that is drawn as lines.
#pragma once

#include "sheet/annotated/Marks.h"
#include "support/Monitor.h"

namespace CGAL::Solid_reconstruction::internal::annotated {

// Gives that role to slanting lines that run side by side at even steps, and that no other line
// goes on from.
void take_hatching(const Gauge& gauge, Marks& marks);

// The borders of the regions between the paths that have one of the places in them.
std::vector<Places> regions_around(const Places& hatched, const std::vector<Path>& paths,
                                   double slack, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal::annotated
