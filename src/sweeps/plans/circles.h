// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "sweeps/plans/snapping.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {

// The arc through the places, if they are on the circle of an arc that is drawn near them.
std::optional<Path> arc_on_drawn_circle(const Drawing& drawing, const Places& places, double slack);

// Programs draw a curve that only looks round, such as the rim of a cross hole, as a spline. Such
// a mark becomes an arc: of a circle that is drawn, or that the lines of other views touch, or else
// of its own if it is long enough to fix one.
void find_circles(const Drawings& drawings, std::vector<std::vector<Mark>>& marks);

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
