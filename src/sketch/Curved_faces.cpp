// SPDX-License-Identifier: GPL-3.0-or-later
#include "sketch/Curved_faces.h"

#include "fitting/margins.h"

#include <algorithm>
#include <map>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// What a face with a curve looks like, from the least sure to be curved to the surest.
enum class Look : std::uint8_t { flat, cone, frustum, cylinder, divided };

Look look_of(const Sketch_graph& graph, const Drawn_face& face) {
  const Ring& ring = face[0];
  std::vector<Segment> curves;
  bool is_divided = false;
  for_each_corner(ring, [&](Vertex, Vertex v, Vertex next) {
    if (graph.is_curve(v, next)) curves.push_back({v, next});
    is_divided =
        is_divided || graph.edges[*graph.edge_between(v, next)].role == Line_role::artificial;
  });
  if (curves.empty()) return Look::flat;
  if (is_divided) return Look::divided;
  if (face.size() == 1 && ring.size() == 3 && curves.size() == 1) return Look::cone;
  if (face.size() > 1 || ring.size() != 4 || curves.size() != 2 || curves[0][1] == curves[1][0] ||
      curves[1][1] == curves[0][0])
    return Look::flat;
  const Places first = graph.course_along({curves[0][0], curves[0][1]});
  const Places second = graph.course_along({curves[1][1], curves[1][0]});
  const auto chord_of = [](const Places& course) { return course.back() - course[0]; };
  const auto bulges_left = [&](const Places& course) {
    return cross(chord_of(course), mean_of(course) - course[0], Axis::z) > 0;
  };
  if (bulges_left(first) != bulges_left(second)) return Look::flat;
  return length(chord_of(first) - chord_of(second)) <= margin::drawn_curve * length(chord_of(first))
             ? Look::cylinder
             : Look::frustum;
}

void add_runs(const Sketch_graph& graph, std::size_t face, Ring ring,
              std::vector<Curved_faces::Run>& runs) {
  // A run begins after a straight edge, if there is one.
  for (std::size_t i = 0; i < ring.size() && graph.is_curve(ring.back(), ring[0]); ++i)
    std::rotate(ring.begin(), ring.begin() + 1, ring.end());
  bool goes_on = false;
  for_each_corner(ring, [&](Vertex, Vertex v, Vertex next) {
    const bool is_curve = graph.is_curve(v, next);
    if (is_curve && !goes_on) runs.push_back({face, {v}});
    if (is_curve) runs.back().walk.push_back(next);
    goes_on = is_curve;
  });
}

}  // namespace

Curved_faces::Curved_faces(const Sketch_graph& graph, const Drawn_faces& faces) {
  std::map<Edge, std::vector<std::size_t>> beside;
  for (std::size_t i = 0; i < faces.size(); ++i) {
    for (const Ring& ring : faces[i]) {
      for_each_corner(ring, [&](Vertex, Vertex v, Vertex next) {
        if (graph.is_curve(v, next)) beside[*graph.edge_between(v, next)].push_back(i);
      });
    }
  }
  if (beside.empty()) return;
  std::vector<Look> looks;
  for (const Drawn_face& face : faces) looks.push_back(look_of(graph, face));
  std::vector<bool> curved(faces.size(), false);
  for (const auto& [edge, pair] : beside) {
    if (looks[pair.front()] == looks[pair.back()]) return;
    curved[looks[pair.front()] > looks[pair.back()] ? pair.front() : pair.back()] = true;
  }
  if (std::any_of(beside.begin(), beside.end(), [&](const auto& edge) {
        return curved[edge.second.front()] && curved[edge.second.back()];
      }))
    return;
  is_curved = std::move(curved);
  for (std::size_t i = 0; i < faces.size(); ++i) {
    for (const Ring& ring : faces[i]) {
      if (!is_curved[i]) add_runs(graph, i, ring, runs);
    }
  }
}

}  // namespace CGAL::Solid_reconstruction::internal
