// SPDX-License-Identifier: GPL-3.0-or-later
#include "sketch/pinches.h"

#include "support/Disjoint_sets.h"

#include <algorithm>
#include <map>

namespace CGAL::Solid_reconstruction::internal {

namespace {

// The faces at the first vertex that has several fans, each with the first face of its fan.
std::map<Face, Face> find_pinch(const Sketch_graph& graph, const Drawn_faces& faces) {
  Table<Vertex, std::multimap<Vertex, Face>> beside(graph.around.size());  // By the other end.
  for (const Face face : Ids<Face>(faces.size())) {
    for (const Ring& ring : faces[number(face)]) {
      for_each_corner(ring, [&](Vertex previous, Vertex v, Vertex next) {
        if (graph.may_be_pinched(v)) beside[v].insert({{previous, face}, {next, face}});
      });
    }
  }
  for (const std::multimap<Vertex, Face>& sides : beside) {
    if (sides.empty()) continue;
    Disjoint_sets<Face> fans(faces.size());
    for (const auto& [end, face] : sides) fans.unite(face, sides.lower_bound(end)->second);
    std::map<Face, Face> fan_of;
    for (const auto& [end, face] : sides) fan_of[face] = fans.find(face);
    const auto is_apart = [&](const auto& entry) { return entry.second != fan_of.begin()->second; };
    if (std::any_of(fan_of.begin(), fan_of.end(), is_apart)) return fan_of;
  }
  return {};
}

bool has_room(const Sketch_graph& graph, const Drawn_face& face, const Ring& hole) {
  const auto is_in_the_way = [&](const Ring& other) {
    bool crosses = false;
    for_each_corner(hole, [&](Vertex, Vertex v, Vertex next) {
      crosses = crosses || graph.is_crossed(other, {v, next});
    });
    return crosses || graph.surrounds(other, hole) || graph.surrounds(hole, other);
  };
  return graph.surrounds(face[0], hole) &&
         std::none_of(face.begin() + 1, face.end(), is_in_the_way);
}

}  // namespace

Joinings join_at_pinches(const Sketch_graph& graph, const Drawn_faces& faces, bool to_the_end,
                         Monitor& monitor) {
  constexpr std::size_t usual_steps = 1000;
  std::set<Drawn_faces> ways;
  std::vector<Drawn_faces> pending{faces};
  for (std::size_t step = 0; !pending.empty() && (to_the_end || step < usual_steps); ++step) {
    monitor.check();
    const Drawn_faces current = std::move(pending.back());
    pending.pop_back();
    const std::map<Face, Face> pinch = find_pinch(graph, current);
    if (pinch.empty()) ways.insert(current);
    for (const auto& [outer, outer_fan] : pinch) {
      for (const auto& [inner, inner_fan] : pinch) {
        const Drawn_face& hole = current[number(inner)];
        if (outer_fan == inner_fan || hole.size() > 1 ||
            !has_room(graph, current[number(outer)], hole[0]))
          continue;
        Drawn_faces& joined = pending.emplace_back(current);
        Drawn_face& face = joined[number(outer)];
        face.insert(std::upper_bound(face.begin() + 1, face.end(), hole[0]), hole[0]);
        joined.erase(joined.begin() + static_cast<std::ptrdiff_t>(number(inner)));
      }
    }
  }
  return {std::move(ways), pending.empty()};
}

}  // namespace CGAL::Solid_reconstruction::internal
