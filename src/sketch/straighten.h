// SPDX-License-Identifier: GPL-3.0-or-later
// Section 5.3: curves become straight edges, and artificial lines keep those apart.
#pragma once

#include "sketch/Sketch_graph.h"

namespace CGAL::Solid_reconstruction::internal {

// How a curve is drawn.
struct Drawn_course {
  Places places;                              // From end to end.
  std::vector<Sketch_graph::Sample> samples;  // A few of them, if its line type is known.
};

struct Straightened {
  Sketch sketch;                      // Each line whose role is `curve` is a whole edge.
  std::vector<Drawn_course> courses;  // For each line; empty unless it is such an edge.
};

// A curve is divided if its chord would have no length, lie on another edge, or pass by a smaller
// figure that the curve surrounds. Artificial lines lead from there to the curve that is a copy of
// it, as at the other end of a cylinder, or to the apex of a cone.
Straightened straighten(const Sketch& sketch, double tolerance, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
