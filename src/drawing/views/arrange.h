// SPDX-License-Identifier: GPL-3.0-or-later
// Which figures of a sheet are views of one part, and from where.
#pragma once

#include "drawing/Drawing.h"

namespace CGAL::Solid_reconstruction::internal::drawing {

struct Arrangement {
  View_layout layout;
  // Figures that repeat a view, each with that view.
  std::vector<std::array<std::size_t, 2>> copies = {};
  std::vector<std::pair<std::size_t, std::size_t>> sections = {};  // Each with its cutting line.
  std::size_t misplaced = 0;  // Sections and named views that are on the wrong side for the angle.
  std::size_t strays = 0;     // Views that are not in line.
};

// Whether two sizes of the part are the same, as nearly as a view shows.
bool are_alike(double a, double b, const Drawn_view& view, const Gauge& gauge);

// The figures that are in line with the front and with one another, and agree on the size of the
// part, with its sections wherever they are. It has no views unless two look from different sides.
Arrangement arrange(const Sheet& sheet, std::size_t front, Projection_angle angle,
                    const std::vector<int>& doubts);

// The view that a cutting line runs through.
std::optional<std::size_t> parent_of(const Cutting_line& cut, const Sheet& sheet);

}  // namespace CGAL::Solid_reconstruction::internal::drawing
