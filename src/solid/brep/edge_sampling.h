// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "solid/Brep.h"
#include "solid/brep/Fineness.h"

namespace CGAL::Solid_reconstruction::internal {

struct Edge_samples {
  std::vector<double> parameters;  // Rising, with both ends. None for an edge that no face has.
  bool is_ring = false;  // It is a whole circle that begins where its facets do, not at its vertex.
};

// Coaxial circles are divided in step, so that the facets between them are flat quadrilaterals, and
// a thin wall stays whole.
Table<Edge, Edge_samples> sample_edges(const Brep& brep, const Fineness& fineness);

}  // namespace CGAL::Solid_reconstruction::internal
