// SPDX-License-Identifier: GPL-3.0-or-later
// The choice of depths: as many right angles, parallel edges and regular polygons as can be had.
#pragma once

#include "sketch/Depth_basis.h"

#include <array>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

class Regularity {
public:
  struct Shape {
    Eigen::VectorXd depths;
    double score;  // The share of the wishes that it meets, less something for steep edges.
  };

  Regularity(const Sketch_graph& graph, const Drawn_faces& faces, const Depth_basis& basis,
             Monitor& monitor);

  // Each takes one of the commonest kinds of corner for that of a cube.
  std::vector<Shape> from_cubic_corners() const;

  // These set out from seeded random depths.
  std::vector<Shape> from_chance(int count) const;

private:
  // Edges are given by their rows in `slopes_`.
  struct Angle {
    Eigen::Index first, second;
    double sign;     // -1 if just one of them points to the corner.
    double regular;  // Its cosine if its face were a regular polygon.
  };
  using Slopes = std::array<std::pair<Edge, double>, 3>;
  struct Equations;

  void add_angles(const Ring& ring);
  Eigen::VectorXd start_from(const Slopes& slopes) const;
  Equations equations_at(const Eigen::VectorXd& weights, double width) const;
  Shape refine(Eigen::VectorXd weights, const std::vector<double>& widths) const;

  const Sketch_graph& graph_;
  const Depth_basis& basis_;
  Monitor& monitor_;
  Table<Edge, Edge> parallels_;
  Eigen::MatrixXd directions_;  // Of each edge as drawn, the same way round for parallel ones.
  Eigen::MatrixXd slopes_;      // Its rise per unit of that, for each column of the basis.
  std::vector<Angle> angles_;
};

}  // namespace CGAL::Solid_reconstruction::internal
