// SPDX-License-Identifier: GPL-3.0-or-later
// Exact constructions, in the scaled coordinates of a point set.
#pragma once

#include "geometry/Point_set.h"
#include "support/Lists.h"

namespace CGAL::Solid_reconstruction::internal {

// The point of the line `a` that is nearest to the line `b`, which must not be parallel to it.
Vector<Rational> crossing_point(const Point_set& points, Segment a, Segment b);

// Where a line meets the plane of a triangle, to which it must not be parallel.
Vector<Rational> piercing_point(const Point_set& points, Segment line, const Triangle& plane);

Vector<Rational> middle_point(const Point_set& points, Segment segment);

// The volume within a closed surface, in the units of the input.
Rational enclosed_volume(const Point_set& points, const std::vector<Triangle>& triangles);

// For each vertex the least one at the same place.
Table<Vertex, Vertex> find_twins(const Point_set& points);

// Sorts by x, then y, then z, then number.
void sort_xyz(const Point_set& points, std::vector<Vertex>& vertices);

}  // namespace CGAL::Solid_reconstruction::internal
