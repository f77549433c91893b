// SPDX-License-Identifier: GPL-3.0-or-later
// Curves as short lines, for pictures, for finding the views on a sheet, and for the hull.
#pragma once

#include <CGAL/Solid_reconstruction/Views.h>
#include <CGAL/Solid_reconstruction/Wire_frame.h>

namespace CGAL::Solid_reconstruction::internal {

bool has_curves(const Views& views);

// The lines end at each vertex that is on a curve, and at its extremes in x and y. Without a chord
// error, a circle has 64.
Wire_frame straightened(const Wire_frame& wire_frame);
View straightened(View view, std::optional<double> chord);
Views straightened(Views views, std::optional<double> chord);

}  // namespace CGAL::Solid_reconstruction::internal
