// SPDX-License-Identifier: GPL-3.0-or-later
// The rims and facet lines in space that the curves of one view may stand for.
#pragma once

#include "views/curved_views.h"
#include "views/facets/Faceting.h"

namespace CGAL::Solid_reconstruction::internal {

// Adds them to the result, and the middle of each piece of a rim to `middles`. Returns whether each
// curve of that view's faceting is a rim somewhere.
std::vector<bool> add_rims(const Views& drawn, const std::vector<Faceting>& facetings,
                           std::size_t own, Curved_views& result,
                           std::vector<Vector<double>>& middles, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
