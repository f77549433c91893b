// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "support/Monitor.h"

#include <CGAL/Solid_reconstruction/unfold.h>

namespace CGAL::Solid_reconstruction::internal {

// Lays flat each body that is sheet metal. Lengths also count as equal within the tolerance.
Unfolding unfold_solid(const Solid& solid, const Unfold_options& options, double tolerance,
                       Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
