// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "geometry/Point_set.h"
#include "support/Monitor.h"

#include <CGAL/Solid_reconstruction/Sketch.h>

namespace CGAL::Solid_reconstruction::internal {

// The ends of the lines of a sketch as vertices, in lexicographic order.
struct Welded_lines {
  Welded_lines(const Sketch& sketch, double tolerance, Monitor& monitor);

  Point_set points;
  std::vector<Segment> ends;  // For each line. Those that are within the tolerance are one.
  double deviation = 0;       // The farthest that an end was moved, in scaled units.
};

}  // namespace CGAL::Solid_reconstruction::internal
