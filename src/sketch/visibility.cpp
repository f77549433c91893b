// SPDX-License-Identifier: GPL-3.0-or-later
#include "sketch/visibility.h"

#include "fitting/margins.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

bool covers(const Depth_basis& basis, const Drawn_face& face, double x, double y) {
  bool is_inside = false;
  for (const Ring& ring : face) {
    for_each_corner(ring, [&](Vertex, Vertex v, Vertex next) {
      const double x0 = basis.places(row(v), 0) - x;
      const double y0 = basis.places(row(v), 1) - y;
      const double x1 = basis.places(row(next), 0) - x;
      const double y1 = basis.places(row(next), 1) - y;
      if ((y0 > 0) != (y1 > 0) && (y1 > 0) == (x0 * y1 > x1 * y0)) is_inside = !is_inside;
    });
  }
  return is_inside;
}

}  // namespace

std::size_t count_wrong_line_types(const Sketch_graph& graph, const Drawn_faces& faces,
                                   const Depth_basis& basis, const Eigen::VectorXd& depths) {
  std::vector<Eigen::Vector3d> planes;
  planes.reserve(faces.size());
  for (const Drawn_face& face : faces) planes.push_back(basis.fit_plane(face[0], depths));
  const double margin = margin::before_face + 100 * graph.points.tolerance() / basis.size;
  std::size_t wrong = 0;
  for (const Sketch_graph::Edge_data& edge : graph.edges) {
    const auto [a, b] = edge.ends;
    const Vector<double> along = graph.points.approximate(b) - graph.points.approximate(a);
    for (const Sketch_graph::Sample& sample : edge.samples) {
      const double share = dot(sample.at - graph.points.approximate(a), along) / dot(along, along);
      const auto between = [&](double from, double to) { return from + share * (to - from); };
      const double x = between(basis.places(row(a), 0), basis.places(row(b), 0));
      const double y = between(basis.places(row(a), 1), basis.places(row(b), 1));
      const double depth = between(depths(row(a)), depths(row(b)));
      bool is_hidden = false;
      for (std::size_t i = 0; i < faces.size() && !is_hidden; ++i)
        is_hidden = planes[i](0) * x + planes[i](1) * y + planes[i](2) > depth + margin &&
                    covers(basis, faces[i], x, y);
      if (is_hidden != sample.is_hidden) ++wrong;
    }
  }
  return wrong;
}

}  // namespace CGAL::Solid_reconstruction::internal
