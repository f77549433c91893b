// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "geometry/Point_set.h"
#include "support/Monitor.h"

#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// For each of the vertices, the first that is within the tolerance and is its own. So none moves
// farther than the tolerance, and those that stay are farther apart.
std::vector<Vertex> weld(const Point_set& points, const std::vector<Vertex>& vertices,
                         Monitor& monitor);

// Adds the points, and returns the vertex of each: one for all that are equal or, under a
// tolerance, near. Under a tolerance they are also rounded to far less than it, which keeps their
// digits few.
std::vector<Vertex> add_distinct(Point_set& points, std::vector<Vector<Rational>> places,
                                 Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
