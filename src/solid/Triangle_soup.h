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
struct Triangle_soup {
  Point_set points;
  std::vector<Triangle> triangles;  // Counterclockwise seen from outside, and none degenerate.
  std::vector<Vertex> extra;        // The vertices of the extra points.
  std::vector<std::size_t> without_area;  // The polygons that were left out.
  double warp = 0;  // The farthest that a polygon is from flat, in scaled units.
};

// Polygons without area are left out. Those that are not simple, or not flat within the
// tolerance, are faults. The points of the surface are exact all the same.
Triangle_soup soup_of(const Mesh& mesh, const std::vector<Point>& extra, double tolerance,
                      Findings& faults);

}  // namespace CGAL::Solid_reconstruction::internal
