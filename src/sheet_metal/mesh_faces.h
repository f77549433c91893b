// SPDX-License-Identifier: GPL-3.0-or-later
// The flanges and bends of a mesh, which has only flat facets.
#pragma once

#include "solid/facet_surfaces.h"
#include "support/Disjoint_sets.h"

namespace CGAL::Solid_reconstruction::internal {

// Gives their cylinder to the facets that are inscribed in one. It must meet its neighbours
// smoothly or at a sharp edge, so a bend that is really made of flat strips is none.
void find_faceted_cylinders(const Boundary& boundary, const Bodies& bodies, Facet_surfaces& facets,
                            double rounding);

// Those flat facets that only the rounding of their corners keeps out of one plane.
Disjoint_sets<Face> join_flat_facets(const Boundary& boundary, const Bodies& bodies,
                                     const Facet_surfaces& facets, double rounding);

}  // namespace CGAL::Solid_reconstruction::internal
