// SPDX-License-Identifier: GPL-3.0-or-later
// Exact predicates on the vertices of a point set.
#pragma once

#include "geometry/Point_set.h"
#include "support/Lists.h"

#include <CGAL/enum.h>

namespace CGAL::Solid_reconstruction::internal {

Sign compare(const Point_set& points, Axis axis, Vertex a, Vertex b);
Sign compare_xyz(const Point_set& points, Vertex a, Vertex b);

// Compares the positions of `a` and `b` in the direction of `along`.
Sign compare_along(const Point_set& points, Segment along, Vertex a, Vertex b);

// Positive for a left turn, seen from the positive side of the dropped axis.
Sign turn(const Point_set& points, Axis dropped, Vertex a, Vertex b, Vertex c);

// Positive if `d` is on the side from which `a`, `b`, `c` run counterclockwise.
Sign side(const Point_set& points, Vertex a, Vertex b, Vertex c, Vertex d);

bool are_collinear(const Point_set& points, Vertex a, Vertex b, Vertex c);

// Positive if `d` is within the circle through the counterclockwise `a`, `b`, `c` in projection.
Sign in_circle(const Point_set& points, Axis dropped, Vertex a, Vertex b, Vertex c, Vertex d);

// Compares the x-coordinates at which two planes, neither parallel to that axis, meet its parallel
// through `at`.
Sign compare_x_at(const Point_set& points, const Triangle& a, const Triangle& b, Vertex at);

// Whether `v` lies on the segment and is not at an end.
bool is_strictly_within(const Point_set& points, Segment segment, Vertex v);

// Whether the segments share just one point, which is an end of neither.
bool cross_properly(const Point_set& points, Segment a, Segment b);

// Whether `v` lies in the closed triangle, in a projection in which that is counterclockwise.
bool is_within(const Point_set& points, Axis dropped, const Triangle& triangle, Vertex v);

// Whether a line that is transversal to the plane of a triangle meets the closed triangle.
bool line_meets(const Point_set& points, Segment line, const Triangle& triangle);

}  // namespace CGAL::Solid_reconstruction::internal
