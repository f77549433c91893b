// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <CGAL/Solid_reconstruction/Diagnostic.h>
#include <CGAL/Solid_reconstruction/Mesh.h>
#include <CGAL/Solid_reconstruction/internal/face_graph_parameters.h>

#include <boost/container_hash/hash.hpp>

#include <cstddef>
#include <stdexcept>
#include <string>
#include <unordered_map>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// Throws `std::domain_error` if a coordinate is infinite or not a number.
template <class FaceGraph, class PointMap>
Mesh copy_from_face_graph(const FaceGraph& graph, PointMap point_map) {
  using Traits = boost::graph_traits<FaceGraph>;
  using Vertex_descriptor = typename Traits::vertex_descriptor;
  Mesh mesh;
  std::unordered_map<Vertex_descriptor, std::size_t, boost::hash<Vertex_descriptor>> numbers;
  for (const auto facet : faces(graph)) {
    Cycle& polygon = mesh.polygons.emplace_back();
    const auto first = halfedge(facet, graph);
    auto side = first;
    do {
      const auto [known, is_new] = numbers.emplace(target(side, graph), mesh.points.size());
      if (is_new) mesh.points.emplace_back(get(point_map, known->first));
      polygon.push_back(known->second);
      side = next(side, graph);
    } while (side != first);
  }
  return mesh;
}

inline std::vector<Diagnostic>& faults_in(std::vector<Diagnostic>& faults) { return faults; }
template <class Result>
auto faults_in(Result& result) -> decltype((result.faults)) {
  return result.faults;
}
template <class Result>
auto faults_in(Result& result) -> decltype((result.diagnostics)) {
  return result.diagnostics;
}

// What `use(mesh)` gives for a copy of the graph, or else a result with the one fault `bad_input`.
template <class FaceGraph, class NamedParameters, class Use>
auto with_mesh_of(const FaceGraph& graph, const NamedParameters& np, Use use) {
  Mesh mesh;
  try {
    mesh = copy_from_face_graph(graph, point_map_of(graph, np));
  } catch (const std::domain_error& error) {
    decltype(use(mesh)) result{};
    faults_in(result).push_back({"bad_input", std::string("in the mesh, ") + error.what(), {}, {}});
    return result;
  }
  return use(mesh);
}

}  // namespace CGAL::Solid_reconstruction::internal
