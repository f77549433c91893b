// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "engine/attempts.h"

namespace CGAL::Solid_reconstruction::internal {

// Searches for the fewest edges to add between vertices, or to drop, so that a failed attempt has a
// solid. Returns the attempt at the repaired edges, which lists the repairs, or null.
Result repair(const Result& failure, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
