// SPDX-License-Identifier: GPL-3.0-or-later
// What may be a view.
#pragma once

#include "drawing/Drawing.h"

namespace CGAL::Solid_reconstruction::internal::drawing {

// Fills in the views of the sheet with their boxes, marks and breaks, the largest first. Where
// lines can be grouped in several ways, those that are less likely are alternatives, and come last.
// Returns how unlikely each is. Tables and frames become annotation.
std::vector<int> find_figures(Sheet& sheet);

// Gives each dimension, callout and caption to the view that it belongs to.
void attach_to_views(Sheet& sheet);

}  // namespace CGAL::Solid_reconstruction::internal::drawing
