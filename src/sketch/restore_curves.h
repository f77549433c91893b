// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "sketch/lift.h"

namespace CGAL::Solid_reconstruction::internal {

// Lays each curve into its flat face of the straightened solid, whose vertices these are, and
// replaces that solid by the one with the true surfaces. Returns false if none is found.
bool restore_curves(const Sketch_graph& graph, const Drawn_faces& faces,
                    const std::vector<Point>& vertices, const Options& options, Lift& lift,
                    Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
