// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <CGAL/Solid_reconstruction/Mesh.h>
#include <CGAL/Solid_reconstruction/internal/face_graph_parameters.h>

#include <cstddef>
#include <map>
#include <utility>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

template <class FaceGraph, class = void>
struct Can_clear_elements : std::false_type {};
template <class FaceGraph>
struct Can_clear_elements<
    FaceGraph,
    std::void_t<decltype(std::declval<FaceGraph&>().clear_without_removing_property_maps())>>
    : std::true_type {};

// `CGAL::clear()` would delete the property maps of a `Surface_mesh`, and removing its elements one
// by one would leave them as garbage.
template <class FaceGraph>
void remove_all_from(FaceGraph& graph) {
  if constexpr (Can_clear_elements<FaceGraph>::value) {
    graph.clear_without_removing_property_maps();
  } else {
    const auto copied = [](const auto& range) {
      return std::vector<std::decay_t<decltype(*range.begin())>>(range.begin(), range.end());
    };
    for (const auto facet : copied(faces(graph))) remove_face(facet, graph);
    for (const auto side : copied(edges(graph))) remove_edge(side, graph);
    for (const auto corner : copied(vertices(graph))) remove_vertex(corner, graph);
  }
}

// Links the halfedges directly: adding faces one by one would pass through non-manifold states.
// The mesh must be closed and combinatorially manifold. Returns the face of each polygon.
template <class FaceGraph, class NamedParameters = parameters::Default_named_parameters>
auto copy_to_face_graph(const Mesh& mesh, FaceGraph& graph, const NamedParameters& np = {}) {
  using Traits = boost::graph_traits<FaceGraph>;
  using Halfedge = typename Traits::halfedge_descriptor;

  remove_all_from(graph);
  auto point_map = point_map_of(graph, np);
  using Point_3 = typename boost::property_traits<decltype(point_map)>::value_type;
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

  std::vector<typename Traits::face_descriptor> facets;
  std::vector<Halfedge> sides;
  for (const Cycle& polygon : mesh.polygons) {
    const auto facet = facets.emplace_back(add_face(graph));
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
  return facets;
}

}  // namespace CGAL::Solid_reconstruction::internal
