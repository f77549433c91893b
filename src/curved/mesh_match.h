// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "support/Monitor.h"

#include <CGAL/Solid_reconstruction/Solutions.h>
#include <CGAL/Solid_reconstruction/check.h>

namespace CGAL::Solid_reconstruction::internal {

// Whether the mesh is sound, and within the error of its facets of one of the first hundred
// solids, which must be curved.
Verdict match_mesh(const Solutions& solutions, const Mesh& mesh, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
