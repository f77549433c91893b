// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "sketch/Depth_basis.h"

namespace CGAL::Solid_reconstruction::internal {

// How many lines of these faces are drawn as visible although a face is in front of their middle,
// or as hidden although none is. This only chooses between solids, and need not be exact.
std::size_t count_wrong_line_types(const Sketch_graph& graph, const Drawn_faces& faces,
                                   const Depth_basis& basis, const Eigen::VectorXd& depths);

}  // namespace CGAL::Solid_reconstruction::internal
