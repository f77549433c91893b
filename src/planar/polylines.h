// SPDX-License-Identifier: GPL-3.0-or-later
// The lines, arcs and other curves that rounded polylines stand for.
#pragma once

#include "fitting/Path.h"

#include <functional>

namespace CGAL::Solid_reconstruction::internal {

// The plainest spline that passes each place within the grid.
Path spline_through(const Places& places, double grid);

// Its chords are no farther from it than that.
Places polyline_of(const Path& path, double chord);

// By an affine map.
Path mapped(const Path& path, const std::function<Place(const Place&)>& map);

// Counterclockwise.
Places convex_hull_of(const Places& places);

// In their order. The places are rounded to the grid.
std::vector<Path> shapes_of(const Places& all, double grid);

// Of the samples of curves that follow one another. Those on one line or circle become one.
std::vector<Path> shapes_of_curves(const std::vector<Places>& curves, double grid);

}  // namespace CGAL::Solid_reconstruction::internal
