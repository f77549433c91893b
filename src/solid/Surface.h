// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "complex/Skeleton.h"
#include "geometry/Plane.h"
#include "geometry/Simplex_tree.h"
#include "solid/Findings.h"
#include "support/Monitor.h"

#include <CGAL/Solid_reconstruction/Mesh.h>

#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// A mesh as triangles over distinct points, for the validator. Nothing here or in what uses it
// knows of virtual faces or blocks.
struct Surface {
  Point_set points;
  std::vector<Triangle> triangles;  // Counterclockwise seen from outside, and none degenerate.
  std::vector<Vertex> extra;        // The vertices of the extra points.
};

// Polygons without area are left out. Those that are not flat and simple are faults.
Surface surface_of(const Mesh& mesh, const std::vector<Point>& extra, Findings& faults);

}  // namespace CGAL::Solid_reconstruction::internal
