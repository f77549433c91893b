// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "sketch/faces.h"

namespace CGAL::Solid_reconstruction::internal {

// Which faces of an interpretation stand for curved ones. Each curve is taken to lie in a flat
// face, and to bound a face that is made of straight lines, such as the side of a cylinder.
struct Curved_faces {
  // Curves that follow one another around a flat face.
  struct Run {
    std::size_t face;
    std::vector<Vertex> walk;  // The first is also the last, if they are a whole cycle.
  };

  Curved_faces(const Sketch_graph& graph, const Drawn_faces& faces);

  // Both are empty if there is no curve, or one of which the flat side cannot be told.
  std::vector<bool> is_curved;
  std::vector<Run> runs;
};

}  // namespace CGAL::Solid_reconstruction::internal
