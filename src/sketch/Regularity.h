// SPDX-License-Identifier: GPL-3.0-or-later
// The choice of depths: as many right angles, parallel edges, circles and regular polygons as can
// be had.
#pragma once

#include "sketch/Curved_faces.h"
#include "sketch/Pictorial.h"

#include <array>
#include <map>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

class Regularity {
public:
  struct Shape {
    Eigen::VectorXd depths;
    double score;  // The share of the wishes that it meets, less something for steep edges.
  };

  Regularity(const Sketch_graph& graph, const Drawn_faces& faces, const Depth_basis& basis,
             const Pictorial& pictorial, Monitor& monitor);

  // Each takes one of the commonest kinds of corner for that of a cube.
  std::vector<Shape> from_cubic_corners() const;

  // These set out from seeded random depths.
  std::vector<Shape> from_chance(int count) const;

private:
  // Lines are given by their rows in `slopes_`: the edges, and then diameters of ellipses.
  struct Angle {
    Eigen::Index first, second;
    double sign;     // -1 if just one of them points to the corner.
    double regular;  // Its cosine if its face were a regular polygon.
  };
  using Slopes = std::array<std::pair<Eigen::Index, double>, 3>;
  using Corner_kind = std::array<Eigen::Index, 3>;
  struct Equations;

  void add_angles(const Ring& ring, bool without_curves);
  void add_circle(const Ring& face, const std::vector<Vertex>& walk);
  Eigen::Index leader_of(Edge edge) const { return leaders_[number(edge)]; }
  Eigen::VectorXd start_from(const Slopes& slopes) const;
  Equations equations_at(const Eigen::VectorXd& weights, double width) const;
  Shape refine(Eigen::VectorXd weights, const std::vector<double>& widths) const;

  const Sketch_graph& graph_;
  const Depth_basis& basis_;
  const Pictorial& pictorial_;
  Monitor& monitor_;
  std::vector<Eigen::Index> leaders_;  // For each line, the one that stands for all parallel to it.
  Eigen::MatrixXd directions_;  // Of each edge as drawn, the same way round for parallel ones.
  Eigen::MatrixXd slopes_;      // Its rise per unit of that, for each column of the basis.
  std::vector<Angle> angles_;
  std::map<Corner_kind, long> corners_;  // How often three lines with these leaders meet.
};

}  // namespace CGAL::Solid_reconstruction::internal
