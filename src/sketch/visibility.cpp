// SPDX-License-Identifier: GPL-3.0-or-later
#include "sketch/visibility.h"

#include "fitting/margins.h"

#include <set>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// A face as it is drawn, with its curves.
struct Screen {
  Eigen::Vector3d plane;
  std::vector<Places> borders;  // Each ends where it begins.

  bool covers(const Place& place) const {
    bool is_inside = false;
    for (const Places& border : borders) is_inside = is_inside != is_within(border, place);
    return is_inside;
  }
};

}  // namespace

std::size_t count_wrong_line_types(const Sketch_graph& graph, const Drawn_faces& faces,
                                   const Depth_basis& basis, const Eigen::VectorXd& depths) {
  std::vector<Screen> screens;
  std::set<Edge> edges;
  for (const Drawn_face& face : faces) {
    Screen& screen = screens.emplace_back(Screen{basis.fit_plane(face[0], depths), {}});
    for (Ring ring : face) {
      for_each_corner(
          ring, [&](Vertex, Vertex v, Vertex next) { edges.insert(*graph.edge_between(v, next)); });
      ring.push_back(ring[0]);
      screen.borders.push_back(graph.course_along(ring));
    }
  }
  const double margin = margin::before_face + 100 * graph.points.tolerance() / basis.size;
  std::size_t wrong = 0;
  for (const Edge edge : edges) {
    const auto [a, b] = graph.edges[edge].ends;
    const Place along = graph.points.approximate(b) - graph.points.approximate(a);
    for (const Sketch_graph::Sample& sample : graph.edges[edge].samples) {
      const double share = dot(sample.at - graph.points.approximate(a), along) / dot(along, along);
      const Eigen::Vector2d place =
          basis.places.row(row(a)) * (1 - share) + basis.places.row(row(b)) * share;
      const double depth = depths(row(a)) * (1 - share) + depths(row(b)) * share;
      const bool is_hidden = std::any_of(screens.begin(), screens.end(), [&](const Screen& screen) {
        return screen.plane.head<2>().dot(place) + screen.plane(2) > depth + margin &&
               screen.covers(sample.at);
      });
      if (is_hidden != sample.is_hidden) ++wrong;
    }
  }
  return wrong;
}

}  // namespace CGAL::Solid_reconstruction::internal
