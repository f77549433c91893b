// SPDX-License-Identifier: GPL-3.0-or-later
// From depths in floating point to exact vertices, and to the solid that they have.
#pragma once

#include "sketch/Depth_basis.h"
#include "sketch/lift.h"

#include <vector>

namespace CGAL::Solid_reconstruction::internal {

struct Realization {
  std::vector<Point> vertices;
  bool is_flat = true;  // Exactly so. Else within the tolerance.
  double move = 0;      // The largest in the drawing, in scaled units.
  Vertex farthest{};
};

// The free depths are rounded, and the others follow from them.
Realization realize(const Sketch_graph& graph, const Depth_space& space, const Depth_basis& basis,
                    const Eigen::VectorXd& depths);

// Sugihara's correction: the planes are rounded, and each vertex moves to where its three meet.
// If some vertex has more, all stay as drawn.
Realization realize(const Sketch_graph& graph, const Drawn_faces& faces, const Depth_basis& basis,
                    const Eigen::VectorXd& depths);

// Fills in the lift if there is a manifold solid with these vertices whose faces have these cycles.
bool find_solid(const Sketch_graph& graph, const Drawn_faces& faces, const Realization& made,
                Lift& lift, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
