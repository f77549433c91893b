// SPDX-License-Identifier: GPL-3.0-or-later
// From polylines back to lines, arcs and curves.
#pragma once

#include "sheet/annotated/Page.h"

namespace CGAL::Solid_reconstruction::internal::annotated {

// As few as pass all the places within the rounding of the grid.
std::vector<Path> shapes_of(const Places& all, double grid);

// A smooth curve that passes them within that rounding.
Path spline_through(const Places& places, double grid);

}  // namespace CGAL::Solid_reconstruction::internal::annotated
