// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "sketch/covers.h"

#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// For each edge, the longest that is drawn parallel to it, as nearly as the tolerance can tell.
// Edges whose angle has no more than this sine count as parallel in any case.
Table<Edge, Edge> find_parallels(const Sketch_graph& graph, double sine = 0);

// Those with more faces first; then those that break property 11 less often; then those with more
// skewed orthogonality.
void sort_by_plausibility(const Sketch_graph& graph, std::vector<Cover>& covers, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
