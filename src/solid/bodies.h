// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "solid/gluing.h"

#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// A boundary as CAD systems have it: bodies of closed shells, which are made of whole faces that
// are glued along their edges. What rests on a face leaves no mark on it.
struct Bodies {
  using Face_loops = std::vector<Polygon>;  // The outer one first.
  using Shell = std::vector<Face_loops>;
  using Body = std::vector<Shell>;  // The outer one first, then the cavities.

  explicit Bodies(const Boundary& boundary);

  // Its index among those of the boundary.
  std::size_t facet_of(Polygon loop, const Boundary& boundary) const {
    return static_cast<std::size_t>(loops.facets[loop] - boundary.facets.data());
  }

  Polygons loops;
  Table<Polygon, Corner> first_corner;
  Table<Corner, Glued_side> sides;
  std::vector<Body> bodies;
};

}  // namespace CGAL::Solid_reconstruction::internal
