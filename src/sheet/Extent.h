// SPDX-License-Identifier: GPL-3.0-or-later
// Where views are on a sheet, exactly.
#pragma once

#include <CGAL/Solid_reconstruction/Views.h>

#include <vector>

namespace CGAL::Solid_reconstruction::internal {

struct Extent {
  Drawn_point low, high;

  Rational width() const { return high.u - low.u; }
  Rational height() const { return high.v - low.v; }
  void add(const Extent& other);
};

// There must be a line.
Extent extent_of(const std::vector<Drawn_line>& lines);

// What to add to the points of each view, and then of each section, so that none overlaps another.
// The standard views are put in third-angle layout, unless they are apart already.
std::vector<Drawn_point> arrange(const Views& views);

}  // namespace CGAL::Solid_reconstruction::internal
