// SPDX-License-Identifier: GPL-3.0-or-later
// The true faces of a mesh, and which of them meet.
#pragma once

#include "geometry/Plane.h"
#include "geometry/triangulate.h"
#include "solid/Findings.h"

#include <CGAL/Solid_reconstruction/Mesh.h>

#include <array>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// The faces are the maximal flat pieces. Where more than two meet at an edge, each has the next one
// across material as its neighbour. It is empty if the mesh bounds no solid, which is a fault.
struct Mesh_topology {
  Mesh_topology(const Mesh& mesh, Findings& faults, Monitor& monitor);

  Point_set points;
  Table<Face, Plane> planes;
  Table<Face, bool> faces_front;  // Else the outside is behind the plane.
  Table<Face, Outline> outlines;  // As seen from the front. A side may come in pieces.
  std::vector<std::array<Face, 2>> neighbours;  // Sorted, and each pair once.
};

}  // namespace CGAL::Solid_reconstruction::internal
