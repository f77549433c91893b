// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <CGAL/Solid_reconstruction/Diagnostic.h>
#include <CGAL/Solid_reconstruction/Solid.h>

#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// A mesh with the coordinates that a file will have.
struct Written_mesh {
  Mesh mesh;
  std::vector<Diagnostic> warnings;  // Where it is no longer sound.
};

Written_mesh mesh_to_write(const Solid& solid, Mesh_faces faces);

// The warnings for a triangle mesh that will be read in single precision.
std::vector<Diagnostic> check_in_single_precision(Mesh triangles);

}  // namespace CGAL::Solid_reconstruction::internal
