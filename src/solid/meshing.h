// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "solid/Boundary.h"

#include <CGAL/Solid_reconstruction/Solid.h>

namespace CGAL::Solid_reconstruction::internal {

// As `Solid::mesh()`.
Mesh mesh_of(const Boundary& boundary, Mesh_faces faces);

struct Facet_mesh {
  Mesh mesh;
  std::vector<std::size_t> facets;  // For each polygon, the index of its facet in the boundary.
};
Facet_mesh facet_mesh_of(const Boundary& boundary, Mesh_faces faces);

}  // namespace CGAL::Solid_reconstruction::internal
