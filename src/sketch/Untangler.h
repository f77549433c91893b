// SPDX-License-Identifier: GPL-3.0-or-later
// Changing depths until no edge passes through a face.
#pragma once

#include "sketch/Depth_basis.h"

#include <optional>

namespace CGAL::Solid_reconstruction::internal {

// Where an edge is drawn over a face, it must be in front at both ends of that stretch, or behind.
// The height above the face is linear in the depths, so on a line through their space the best
// place is found by a sweep. This walks along such lines, in seeded random directions.
class Untangler {
public:
  Untangler(const Sketch_graph& graph, const Drawn_faces& faces, const Depth_basis& basis,
            Monitor& monitor);

  // Nothing if the walk has not come to an end after a fixed amount of work.
  std::optional<Eigen::VectorXd> untangle(const Eigen::VectorXd& depths, unsigned seed) const;

private:
  const Depth_basis& basis_;
  Monitor& monitor_;
  Eigen::MatrixXd heights_;  // Two rows for each stretch; a column for each of the basis.
};

}  // namespace CGAL::Solid_reconstruction::internal
