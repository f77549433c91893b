// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "fitting/margins.h"

namespace CGAL::Solid_reconstruction::internal {

namespace margin {
// clang-format off
// ---- Annotated sheets. A millimetre is one of the paper, and the grid that of the coordinates ----

// Curves are drawn as chords, so no PDF file is more precise.
constexpr double finest_grid = 0.035;  // millimetres

// No writer of PDF rounds to a coarser one.
constexpr double coarsest_grid = 0.13;  // millimetres

// A sheet without a paper size is taken to be as large as A4.
constexpr double paper_diagonal = 350;  // millimetres

// Lines that are at one level in two views are this near to it.
constexpr double same_level = 1.6;  // grid steps

// The centre and the radius of an arc are rounded apart, so its end may be this far off.
constexpr double same_corner = 2.2;  // grid steps

// Lines meet within this once the views have been made to agree.
constexpr double agreed_views = 0.45;  // grid steps

// Strokes that meet at a smaller angle are tangent.
constexpr double drawn_tangent = 0.1;  // radians

// The gaps of a dashed line are between these.
constexpr double least_gap = 0.15;  // millimetres
constexpr double widest_gap = 3.2;  // millimetres

// The dashes of a centre line differ by more.
constexpr double uneven_dashes = 1.8;  // ratio

// The tip of an arrowhead, or of half of one, is between these.
constexpr double sharpest_arrow = 0.1;  // radians
constexpr double bluntest_arrow = 0.8;  // radians

// Its length is between these.
constexpr double shortest_arrow = 0.8;  // millimetres
constexpr double longest_arrow = 16;  // millimetres

// Pens of one weight differ by less. Standard ones differ by 1.4.
constexpr double same_weight = 1.12;  // ratio

// The border has a line that is as long.
constexpr double border_line = 0.8;  // share of the sheet

// A line of hatching has a neighbour within this.
constexpr double widest_pitch = 12;  // millimetres

// A smaller figure is a letter or a symbol.
constexpr double least_view = 6;  // millimetres

// A label or a number is this near to what it names.
constexpr double near_label = 25;  // millimetres
// clang-format on
}  // namespace margin

}  // namespace CGAL::Solid_reconstruction::internal
