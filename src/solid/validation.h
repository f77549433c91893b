// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "solid/seams.h"

namespace CGAL::Solid_reconstruction::internal {

// It is a fault if the interiors of two triangles meet. `tree` holds the triangles.
void find_self_intersections(const Triangle_soup& soup, const Triangle_tree& tree, Findings& faults,
                             Monitor& monitor);

// Finds every fault that keeps the surface from bounding a solid, and returns its seams if there is
// none.
std::vector<Seam> validate(Triangle_soup& soup, const std::vector<Skeleton::Edge_data>& drawn,
                           Findings& faults, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
