// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "geometry/stacking.h"
#include "views/Camera.h"

#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// Where triangles pass through the plane just behind that of a section, laid over the outline of
// what is hatched. A solid has the section if and only if an odd number of its triangles pass
// through each piece of the outline, and an even number through every other piece.
struct Slice {
  struct Trace {
    std::array<Drawn_point, 2> ends;
    std::vector<std::size_t> triangles;
    bool is_outline;
  };

  // The tolerance of the points applies.
  Slice(const Section& section, const Point_set& points, const std::vector<Triangle>& triangles,
        Monitor& monitor);

  std::vector<Trace> traces;
  double deviation = 0;  // The most that the tolerance has excused, in the units of space.
};

}  // namespace CGAL::Solid_reconstruction::internal
