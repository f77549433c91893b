// SPDX-License-Identifier: GPL-3.0-or-later
// Dimensions from a common origin, each of which is a number at the end of one line.
#pragma once

#include "drawing/dimensions/scales.h"
#include "drawing/marks/roles.h"

namespace CGAL::Solid_reconstruction::internal::drawing {

struct Ordinate {
  std::size_t text;
  Size size;
  Axis axis;   // Along which it measures.
  double row;  // Where its text stands, across that.
  Place foot;
  std::vector<std::size_t> marks;
};

// What the text would be, if it is one.
std::optional<Ordinate> ordinate_at(std::size_t text, const Size& size, const Sheet& sheet);

// From each 0 to each other along its axis.
std::vector<Measurement> measurements_of(const std::vector<Ordinate>& ordinates,
                                         const Gauge& gauge);

// Adds those that agree with others on an origin.
void add_ordinates(const std::vector<Ordinate>& ordinates, const std::vector<Scale>& scales,
                   Sheet& sheet, Annotation_lines& lines);

}  // namespace CGAL::Solid_reconstruction::internal::drawing
