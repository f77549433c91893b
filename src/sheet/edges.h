// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "sheet/Layout.h"

namespace CGAL::Solid_reconstruction::internal::sheet {

// The lines of a view that the solver is to see, as they would be if the view were not broken.
// Those that may stand for no edge are called thin.
std::vector<Mark> edges_of(const drawing::Drawn_view& view, const drawing::Sheet& sheet);

}  // namespace CGAL::Solid_reconstruction::internal::sheet
