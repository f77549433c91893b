// SPDX-License-Identifier: GPL-3.0-or-later
// Comparing the lines of views.
#pragma once

#include "drawing/Drawing.h"

namespace CGAL::Solid_reconstruction::internal::drawing {

// The share of the visible lines of `a` that `b` has too, once their middles are put together and
// `a` is mirrored in the given axes.
double share_in_common(const Drawn_view& a, const Drawn_view& b, std::optional<Axis> mirrored,
                       const Sheet& sheet);

// Whether their convex hulls are alike, likewise.
bool have_one_outline(const Drawn_view& a, const Drawn_view& b, std::optional<Axis> mirrored,
                      const Sheet& sheet);

// Whether it all but fills the corners of its box.
bool has_square_outline(const Drawn_view& view, const Sheet& sheet);

// Whether it has a visible circle about its middle.
bool has_central_circle(const Drawn_view& view, const Sheet& sheet);

// Whether it has a whole circle beside the line that runs along the axis through its middle.
bool has_hole_off_middle(const Drawn_view& view, Axis axis, const Sheet& sheet);

// What its lines alone suggest: a pictorial view, an auxiliary one, or an orthographic one.
Drawn_view::Kind kind_by_lines(const Drawn_view& view, const Sheet& sheet);

}  // namespace CGAL::Solid_reconstruction::internal::drawing
