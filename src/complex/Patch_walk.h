// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "complex/Skeleton.h"
#include "geometry/Plane.h"
#include "support/Monitor.h"

namespace CGAL::Solid_reconstruction::internal {

// Connected sets of coplanar edges. Every flat cycle is covered by those of its plane.
struct Patches {
  Table<Plane_id, Plane> planes;
  Lists<Plane_id, Edge> edges;
};

// Walks the skeleton from its corners, and keeps the patches that may hold part of a cycle.
Patches find_patches(const Skeleton& skeleton, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
