// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "geometry/Simplex_tree.h"

namespace CGAL::Solid_reconstruction::internal {

// Whether the segments surely stay farther apart than `gap`, and so do their ends, except where two
// have the same vertex. Then neither an exact overlay nor one within that tolerance would change
// them. The gap must be far above the error of the approximate points.
bool are_clear(const Point_set& points, const std::vector<Segment>& segments,
               const Segment_tree& tree, double gap, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
