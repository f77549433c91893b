// SPDX-License-Identifier: GPL-3.0-or-later
#include "sketch/plausibility.h"

#include "fitting/margins.h"
#include "geometry/incidence.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <map>
#include <tuple>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// Property 11: how often two faces enclose the same virtual line.
std::size_t count_shared_virtual_lines(const Sketch_graph& graph, const Cover& cover) {
  Table<Vertex, std::vector<const Ring*>> faces_at(graph.around.size());
  std::map<std::pair<const Ring*, const Ring*>, Ring> common;
  for (const Ring& face : cover) {
    for (const Vertex v : face) {
      for (const Ring* other : faces_at[v]) common[{other, &face}].push_back(v);
      faces_at[v].push_back(&face);
    }
  }
  std::size_t count = 0;
  for (auto& [faces, vertices] : common) {
    std::sort(vertices.begin(), vertices.end());  // Along the line that they are on.
    for (std::size_t i = 1; i < vertices.size(); ++i) {
      const Segment line{vertices[i - 1], vertices[i]};
      const auto encloses = [&](const Ring& face) {
        return !graph.is_crossed(face, line) && graph.starts_inward(face, line);
      };
      if (!graph.edge_between(line[0], line[1]) && encloses(*faces.first) &&
          encloses(*faces.second))
        ++count;
    }
  }
  return count;
}

// The share of its sides that run in its two main directions: 1 for the image of a face that has
// only right angles.
double skewed_orthogonality(const Sketch_graph& graph, const Table<Edge, Edge>& parallels,
                            const Ring& face) {
  std::map<Edge, std::size_t> sides;
  for_each_corner(face, [&](Vertex, Vertex v, Vertex next) {
    ++sides[parallels[*graph.edge_between(v, next)]];
  });
  std::vector<std::size_t> counts{0};
  for (const auto& [direction, count] : sides) counts.push_back(count);
  std::sort(counts.begin(), counts.end(), std::greater<>());
  return static_cast<double>(counts[0] + counts[1]) / static_cast<double>(face.size());
}

}  // namespace

Table<Edge, Edge> find_parallels(const Sketch_graph& graph, double sine) {
  std::vector<std::pair<double, Edge>> by_length;
  for (const Edge edge : graph.edges.ids()) {
    const auto [a, b] = graph.edges[edge].ends;
    by_length.emplace_back(distance(graph.points, a, b), edge);
  }
  std::sort(by_length.rbegin(), by_length.rend());
  std::vector<std::pair<Vector<double>, Edge>> directions;
  Table<Edge, Edge> parallels(graph.edges.size(), none<Edge>);
  for (const auto& [length, edge] : by_length) {
    const auto [a, b] = graph.edges[edge].ends;
    const Vector<double> unit =
        (graph.points.approximate(b) - graph.points.approximate(a)) * (1 / length);
    const double slack = sine + margin::long_computation + 2 * graph.points.tolerance() / length;
    const auto same = std::find_if(directions.begin(), directions.end(), [&](const auto& known) {
      return std::abs(cross(known.first, unit, Axis::z)) <= slack;
    });
    parallels[edge] = same == directions.end() ? edge : same->second;
    if (parallels[edge] == edge) directions.emplace_back(unit, edge);
  }
  return parallels;
}

void sort_by_plausibility(const Sketch_graph& graph, std::vector<Cover>& covers, Monitor& monitor) {
  if (covers.size() < 2) return;
  const Table<Edge, Edge> parallels = find_parallels(graph);
  std::vector<std::tuple<long, std::size_t, double, Cover>> ranked;
  for (Cover& cover : covers) {
    monitor.check();
    double orthogonality = 0;
    for (const Ring& face : cover) orthogonality += skewed_orthogonality(graph, parallels, face);
    const std::size_t shared = count_shared_virtual_lines(graph, cover);
    const long faces = static_cast<long>(cover.size());
    ranked.emplace_back(-faces, shared, -orthogonality, std::move(cover));
  }
  std::sort(ranked.begin(), ranked.end());
  for (std::size_t i = 0; i < covers.size(); ++i) covers[i] = std::move(std::get<Cover>(ranked[i]));
}

}  // namespace CGAL::Solid_reconstruction::internal
