// SPDX-License-Identifier: GPL-3.0-or-later
// The depths at which the faces are flat, in floating point, for choosing among them.
#pragma once

#include "sketch/Depth_space.h"

#include <Eigen/Core>

#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// Lengths are in units of the size of the drawing, which keeps the numbers near 1.
struct Depth_basis {
  // Only the places, with no columns.
  explicit Depth_basis(const Sketch_graph& graph);

  Depth_basis(const Sketch_graph& graph, const Depth_space& exact);

  // Those at which they are as nearly flat as the tolerance of the points calls for.
  Depth_basis(const Sketch_graph& graph, const Drawn_faces& faces);

  bool spans_the_same_as(const Depth_basis& other) const;

  // Rows (x, y, 1), and the coefficients of the plane that fits the depths there best.
  Eigen::MatrixXd places_of(const Ring& vertices) const;
  Eigen::Vector3d fit_plane(const Ring& vertices, const Eigen::VectorXd& depths) const;

  Vertex origin{};          // Is at (0, 0).
  double size = 0;          // In the scaled units of the points.
  Eigen::MatrixXd places;   // A row (x, y) for each vertex.
  Eigen::MatrixXd columns;  // Orthonormal, with a row for each vertex.
};

inline Eigen::Index row(Vertex v) { return static_cast<Eigen::Index>(number(v)); }

}  // namespace CGAL::Solid_reconstruction::internal
