// SPDX-License-Identifier: GPL-3.0-or-later
// The figures that no layout places: details, auxiliary views, and views on other pages.
#pragma once

#include "verify/lines.h"

namespace CGAL::Solid_reconstruction::internal::verify {

// Whether the solid must be compared with it. A copy and a pictorial view repeat the other views.
bool is_further_view(const drawing::Drawn_view& figure);

// Finds from where it shows the solid, and which part of that. Nothing if it is not like the solid
// from any side.
std::optional<Seen_view> find_figure(const Drawn_lines& drawn, const Subject& subject,
                                     const std::vector<Seen_view>& known);

}  // namespace CGAL::Solid_reconstruction::internal::verify
