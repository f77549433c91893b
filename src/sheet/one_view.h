// SPDX-License-Identifier: GPL-3.0-or-later
// Sheets with one view. The others are made from it, with lines of unknown type.
#pragma once

#include "sheet/Layout.h"

namespace CGAL::Solid_reconstruction::internal::sheet {

// Two for the top view of a plate. Its lines meet within the slack.
void add_edge_views(Views& views, const Rational& thickness, double slack);

// For the front view of a part that is turned about a line of the sheet. Half a profile is
// mirrored.
void add_end_view(Views& views, Axis axis, const Rational& level, bool is_half, double slack);

}  // namespace CGAL::Solid_reconstruction::internal::sheet
