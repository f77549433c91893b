// SPDX-License-Identifier: GPL-3.0-or-later
// The ways to take the figures of a drawing as the views of a part.
#pragma once

#include "drawing/Drawing.h"

namespace CGAL::Solid_reconstruction::internal::drawing {

// What the user has said of a drawing.
struct Overrides {
  std::optional<Projection_angle> angle = {};
  std::optional<double> scale = {}, thickness = {}, tolerance = {};
  Places struck_out = {};
  std::vector<Side> sides = {};   // If there is a sheet for each view.
  std::optional<Unit> unit = {};  // That the solid is to have.
};

// How unlikely each figure of each sheet is.
using Doubts = std::vector<std::vector<int>>;

// Fills in the layouts of the drawing, or its fault, and the kinds of the views that they use.
void find_layouts(Drawing& drawing, const Doubts& doubts, const Overrides& overrides);

// Likewise for a sheet for each view.
void find_layouts_of_files(Drawing& drawing, const Doubts& doubts, const std::vector<Side>& sides);

// For a view that is enough by itself: one of a turned part, or of a plate whose thickness is
// known.
std::optional<View_layout> layout_of_one(const Drawing& drawing, std::size_t sheet,
                                         std::size_t view, const Overrides& overrides);

// Notes that differ on it give none.
std::optional<double> noted_thickness(const Drawing& drawing);

// The pictures that may be views.
std::vector<Box> bitmaps_of(const Sheet& sheet);

// Gives the other views their kinds and their parents, and the marks in none their roles.
void name_other_views(Drawing& drawing);

// Such as `(12, 40)`.
std::string text_of(const Place& place);

}  // namespace CGAL::Solid_reconstruction::internal::drawing
