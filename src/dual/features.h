// SPDX-License-Identifier: GPL-3.0-or-later
// The bosses and pockets of a polyhedron.
#pragma once

#include "solid/Boundary.h"

#include <CGAL/Solid_reconstruction/from_dual.h>

namespace CGAL::Solid_reconstruction::internal {

// By the indices of its facets. Faces that hang together by their outer cycles form a patch; one
// that is set into holes of other faces is cut off by those. Within a patch, two faces that meet in
// several places cut off what lies between those, and the side with the most area is the body.
std::vector<Feature> find_features(const Boundary& boundary, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
