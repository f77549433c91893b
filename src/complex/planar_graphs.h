// SPDX-License-Identifier: GPL-3.0-or-later
// Stage 2: finding planar graphs.
#pragma once

#include "complex/Skeleton.h"
#include "geometry/Plane.h"
#include "support/Monitor.h"

namespace CGAL::Solid_reconstruction::internal {

// Which edges lie in which plane. This is decided once: from here on, two faces are coplanar if
// and only if they have the same entry.
struct Planar_graphs {
  Table<Plane_id, Plane> planes;
  Lists<Plane_id, Edge> edges;  // Sorted. All that lie on a cycle, and some bridges.
  double deviation = 0;         // Of a vertex from its fitted plane, in scaled units.
};

// The planes that hold a cycle of edges.
Planar_graphs find_planar_graphs(const Skeleton& skeleton, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
