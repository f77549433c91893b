// SPDX-License-Identifier: GPL-3.0-or-later
#include "sketch/Depth_basis.h"

#include "fitting/margins.h"
#include "geometry/incidence.h"

#include <Eigen/Eigenvalues>

#include <algorithm>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// Gram and Schmidt's, twice over for accuracy.
Eigen::MatrixXd orthonormal(Eigen::MatrixXd columns) {
  for (Eigen::Index i = 0; i < columns.cols(); ++i) {
    for (int pass = 0; pass < 2; ++pass) {
      for (Eigen::Index j = 0; j < i; ++j)
        columns.col(i) -= columns.col(j).dot(columns.col(i)) * columns.col(j);
      columns.col(i).normalize();
    }
  }
  return columns;
}

// Four times the least variance of the points, in any direction.
double square_width_of(Eigen::MatrixXd points) {
  points.rowwise() -= points.colwise().mean().eval();
  const double xx = points.col(0).squaredNorm();
  const double yy = points.col(1).squaredNorm();
  return 2 * (xx + yy - std::hypot(xx - yy, 2 * points.col(0).dot(points.col(1)))) /
         static_cast<double>(points.rows());
}

}  // namespace

Depth_basis::Depth_basis(const Sketch_graph& graph)
    : places(static_cast<Eigen::Index>(graph.around.size()), 2) {
  for (const Vertex v : graph.around.ids()) {
    const Vector<Rational> offset = graph.points.exact(v) - graph.points.exact(origin);
    places.row(row(v)) << offset[Axis::x].get_d(), offset[Axis::y].get_d();
  }
  size = places.cwiseAbs().maxCoeff();
  places /= size;
}

Depth_basis::Depth_basis(const Sketch_graph& graph, const Depth_space& exact) : Depth_basis(graph) {
  std::map<Vertex, Eigen::Index> column_of;
  for (const Depth_space::Form& form : exact.forms()) {
    for (const auto& [free, weight] : form) column_of.emplace(free, column_of.size());
  }
  columns.setZero(places.rows(), static_cast<Eigen::Index>(column_of.size()));
  for (const Vertex v : graph.around.ids()) {
    for (const auto& [free, weight] : exact.forms()[v])
      columns(row(v), column_of[free]) = weight.get_d();
  }
  columns = orthonormal(std::move(columns));
}

Depth_basis::Depth_basis(const Sketch_graph& graph, const Drawn_faces& faces) : Depth_basis(graph) {
  // The quadratic form that sums the squared distances of the depths from the planes that fit them.
  Eigen::MatrixXd warp = Eigen::MatrixXd::Zero(places.rows(), places.rows());
  for (const Drawn_face& face : faces) {
    const Ring vertices = vertices_of(face);
    const Eigen::MatrixXd rows = places_of(vertices);
    const Eigen::MatrixXd planes = orthonormal(rows);
    // A face that is drawn narrow may be so much the steeper.
    const double weight = std::min(1.0, 100 * square_width_of(rows.leftCols(2)));
    for (Eigen::Index i = 0; i < planes.rows(); ++i) {
      const Eigen::Index a = row(vertices[static_cast<std::size_t>(i)]);
      warp(a, a) += weight;
      for (Eigen::Index j = 0; j < planes.rows(); ++j)
        warp(a, row(vertices[static_cast<std::size_t>(j)])) -=
            weight * planes.row(i).dot(planes.row(j));
    }
  }
  const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(warp);
  // A vertex that is off by the tolerance warps a face by that times its slope.
  const double allowed = std::max(10 * graph.points.tolerance() / size, margin::flat_face);
  columns =
      solver.eigenvectors().leftCols((solver.eigenvalues().array() <= allowed * allowed).count());
}

bool Depth_basis::spans_the_same_as(const Depth_basis& other) const {
  if (columns.cols() != other.columns.cols()) return false;
  for (Eigen::Index i = 0; i < columns.cols(); ++i) {
    const Eigen::VectorXd shares = other.columns.transpose() * Eigen::VectorXd(columns.col(i));
    if (!(shares.norm() > 1 - margin::long_computation)) return false;
  }
  return true;
}

Eigen::MatrixXd Depth_basis::places_of(const Ring& vertices) const {
  Eigen::MatrixXd rows(static_cast<Eigen::Index>(vertices.size()), 3);
  Eigen::Index i = 0;
  for (const Vertex v : vertices) rows.row(i++) << places(row(v), 0), places(row(v), 1), 1;
  return rows;
}

Eigen::Vector3d Depth_basis::fit_plane(const Ring& vertices, const Eigen::VectorXd& depths) const {
  const Eigen::MatrixXd rows = places_of(vertices);
  const Eigen::MatrixXd q = orthonormal(rows);
  Eigen::VectorXd own(rows.rows());
  Eigen::Index next = 0;
  for (const Vertex v : vertices) own(next++) = depths(row(v));
  Eigen::Vector3d plane;
  for (Eigen::Index i = 2; i >= 0; --i) {
    plane(i) = q.col(i).dot(own) / q.col(i).dot(rows.col(i));
    own -= plane(i) * rows.col(i);
  }
  return plane;
}

}  // namespace CGAL::Solid_reconstruction::internal
