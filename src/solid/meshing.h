// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "solid/Boundary.h"

#include <CGAL/Solid_reconstruction/Solid.h>

namespace CGAL::Solid_reconstruction::internal {

// As `Solid::mesh()`.
Mesh mesh_of(const Boundary& boundary, Mesh_faces faces);

}  // namespace CGAL::Solid_reconstruction::internal
