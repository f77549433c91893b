// SPDX-License-Identifier: GPL-3.0-or-later
// Whether things meet: exactly, or within the tolerance of the point set if it has one.
#pragma once

#include "geometry/Point_set.h"

#include <exception>

namespace CGAL::Solid_reconstruction::internal {

// Under a tolerance, decisions may contradict one another. That ends the attempt, not the program.
struct Too_close : std::exception {
  explicit Too_close(Point where) : place(std::move(where)) {}
  Point place;
};

// Whether `v` lies on the segment, between its ends.
bool is_on(const Point_set& points, Segment segment, Vertex v);

// Whether the segments cross, with no end of one on the other.
bool do_cross(const Point_set& points, Segment a, Segment b);

bool lie_in_a_plane(const Point_set& points, Vertex a, Vertex b, Vertex c, Vertex d);

// These are approximate, and in the scaled units of the point set.
double distance(const Point_set& points, Vertex a, Vertex b);
double distance_to_line(const Point_set& points, Segment line, Vertex v);
// The width of the thinnest slab that holds the four.
double thickness(const Point_set& points, Vertex a, Vertex b, Vertex c, Vertex d);

}  // namespace CGAL::Solid_reconstruction::internal
