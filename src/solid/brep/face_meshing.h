// SPDX-License-Identifier: GPL-3.0-or-later
// Triangles for one curved face, made in the plane of its parameters.
#pragma once

#include "fitting/Surface.h"
#include "geometry/triangulate.h"
#include "solid/brep/Fineness.h"

namespace CGAL::Solid_reconstruction::internal {

// The polyline of one dart.
struct Border_run {
  std::vector<Vertex> vertices;
  Places places;
};
using Face_border = std::vector<std::vector<Border_run>>;  // Loop by loop.

struct Face_mesh {
  // Counterclockwise seen from the front of the surface. The first so many pairs are
  // quadrilaterals, as (a, b, c) and (a, c, d).
  Triangles triangles;
  std::size_t quadrilaterals = 0;
  Places inner;        // New vertices, which are numbered from `first_inner`.
  double missing = 0;  // The volume between the triangles and the surface, if that is in front.
  double deviation =
      0;  // The farthest that the surface is from the middle of a triangle or a side.
};

// Nothing if the polylines cross or overlap. A vertex within `reach` of a pole is at it.
std::optional<Face_mesh> mesh_curved_face(const Surface& surface, const Face_border& border,
                                          Vertex first_inner, const Fineness& fineness,
                                          double reach);

}  // namespace CGAL::Solid_reconstruction::internal
