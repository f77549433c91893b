// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <CGAL/Solid_reconstruction/Mesh.h>

#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// A connected piece of a mesh, with its own points.
struct Mesh_shell {
  Mesh mesh;
  bool touches_itself = false;  // Two of its points are at one place.
};

std::vector<Mesh_shell> shells_of(const Mesh& mesh);

}  // namespace CGAL::Solid_reconstruction::internal
