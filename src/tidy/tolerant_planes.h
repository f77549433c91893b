// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "complex/planar_graphs.h"

namespace CGAL::Solid_reconstruction::internal {

// Stage 2, under the tolerance of the points if they have one. Every vertex of a planar graph is
// within the tolerance of one fitted plane, however many neighbours it has that are near one
// another: a dome is not flat. Throws `Too_close`.
Planar_graphs find_planes_of(const Skeleton& skeleton, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
