// SPDX-License-Identifier: GPL-3.0-or-later
// Making rounded views agree.
#pragma once

#include "sheet/Layout.h"

namespace CGAL::Solid_reconstruction::internal::sheet {

// A view, with its middle at the origin.
struct Centred_view {
  Frame frame;
  std::vector<Mark> marks;
};

// Two levels of the part, and the length that a dimension gives between them.
struct Span_of_part {
  Axis axis;
  std::array<double, 2> levels;
  double length;
};

// Moves the marks within the rounding of the grid, so that their ends meet, tangents are tangent,
// the views have the same levels and radii, and the spans and the circles have the lengths and
// `diameters` that are written. Curves keep their shape.
void make_agree(std::vector<Centred_view>& views, const std::vector<Span_of_part>& spans,
                const std::vector<double>& diameters, double grid);

}  // namespace CGAL::Solid_reconstruction::internal::sheet
