// SPDX-License-Identifier: GPL-3.0-or-later
// Lines, circles and splines through points.
#pragma once

#include "fitting/Path.h"

namespace CGAL::Solid_reconstruction::internal {

// The directions of length 1 along which the places spread, the least first.
std::array<Place, 3> principal_axes(const Places& places);

// The circle that fits the places best once they are projected along `normal`, which has length 1.
// Nothing if they are in line.
std::optional<Ellipse> fit_circle(const Places& places, const Place& normal);

// The line or the arc of a circle that runs from the first place to the last, and passes each
// within the slack. It is a whole circle if those two are equal.
std::optional<Path> fit_line(const Places& places, double slack);
std::optional<Path> fit_arc(const Places& places, double slack);

// The plainest path through the places, which must be in order, and not repeat.
Path fit_path(const Places& places, double slack);

}  // namespace CGAL::Solid_reconstruction::internal
