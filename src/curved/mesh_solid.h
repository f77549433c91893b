// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "solid/Brep.h"
#include "solid/Reconstruction.h"

namespace CGAL::Solid_reconstruction::internal {

struct Meshed_solid {
  Solid solid;
  std::vector<Diagnostic> notes;
};

// Meshes the faces as the options ask, and finer if the volume calls for that. The faces get their
// shells unless they have them.
Meshed_solid mesh_solid(Brep brep, bool has_shells, const Options& options, Monitor& monitor);

// Makes it the first solid of the result.
void take_first(Meshed_solid first, Reconstruction& result);

}  // namespace CGAL::Solid_reconstruction::internal
