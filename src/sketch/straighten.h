// SPDX-License-Identifier: GPL-3.0-or-later
// Section 5.3: curves become straight edges, and artificial lines keep those apart.
#pragma once

#include "fitting/Place.h"
#include "support/Monitor.h"

#include <CGAL/Solid_reconstruction/Sketch.h>

namespace CGAL::Solid_reconstruction::internal {

struct Straightened {
  Sketch sketch;                // Each line whose role is `curve` is a whole edge.
  std::vector<Places> courses;  // For each such line its curve, from end to end; else nothing.
};

// A curve is divided if its chord would have no length, lie on another edge, or pass by a smaller
// figure that the curve surrounds. Artificial lines lead from there to the curve that is a copy of
// it, as at the other end of a cylinder, or to the apex of a cone.
Straightened straighten(const Sketch& sketch, double tolerance, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
