// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <CGAL/Solid_reconstruction/Mesh.h>

#include <CGAL/boost/graph/properties.h>
#include <boost/graph/graph_traits.hpp>

#include <cstddef>
#include <map>
#include <utility>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// Links the halfedges directly: adding faces one by one would pass through non-manifold states.
// The mesh must be closed and combinatorially manifold.
template <class Face_graph>
void copy_to_face_graph(const Mesh& mesh, Face_graph& graph) {
  using Traits = boost::graph_traits<Face_graph>;
  using Halfedge = typename Traits::halfedge_descriptor;
  using Point_map = typename boost::property_map<Face_graph, boost::vertex_point_t>::type;
  using Point_3 = typename boost::property_traits<Point_map>::value_type;

  graph.clear();
  Point_map point_map = get(boost::vertex_point, graph);
  std::vector<typename Traits::vertex_descriptor> corners;
  corners.reserve(mesh.points.size());
  for (const Point& point : mesh.points) {
    corners.push_back(add_vertex(graph));
    put(point_map, corners.back(), point.to<Point_3>());
  }

  std::map<std::pair<std::size_t, std::size_t>, Halfedge> unused;
  const auto take_halfedge = [&](std::size_t from, std::size_t to) {
    if (const auto node = unused.extract({from, to})) return node.mapped();
    const Halfedge made = halfedge(add_edge(graph), graph);
    unused.emplace(std::pair(to, from), opposite(made, graph));
    return made;
  };

  std::vector<Halfedge> sides;
  for (const Cycle& polygon : mesh.polygons) {
    const auto facet = add_face(graph);
    sides.clear();
    for (std::size_t i = 0; i < polygon.size(); ++i) {
      const std::size_t to = polygon[i];
      sides.push_back(take_halfedge(i == 0 ? polygon.back() : polygon[i - 1], to));
      set_target(sides.back(), corners[to], graph);
      set_face(sides.back(), facet, graph);
      set_halfedge(corners[to], sides.back(), graph);
    }
    for (std::size_t i = 0; i < sides.size(); ++i) {
      set_next(sides[i], sides[(i + 1) % sides.size()], graph);
    }
    set_halfedge(facet, sides.front(), graph);
  }
}

}  // namespace CGAL::Solid_reconstruction::internal
