// SPDX-License-Identifier: GPL-3.0-or-later
// Where the curves of one family are cut.
#pragma once

#include "views/facets/Faceting.h"
#include "views/facets/Junctions.h"
#include "views/facets/families.h"

#include <map>

namespace CGAL::Solid_reconstruction::internal {

// The directions in which pieces leave the vertices at the ends of their curves.
using Last_pieces = std::multimap<std::size_t, Vector<double>>;

// Of an arc; half the size of a spline.
double radius_of(const Curve& curve, const Curve_evaluator& evaluator);

// Adds the new vertices to the faceting, and its ends to `last_pieces`.
Faceted_family cut_in_step(const Family& family, const std::vector<Curve_evaluator>& evaluators,
                           const Junctions& junctions, std::optional<double> chord, double noise,
                           Last_pieces& last_pieces, Faceting& faceting);

}  // namespace CGAL::Solid_reconstruction::internal
