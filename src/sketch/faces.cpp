// SPDX-License-Identifier: GPL-3.0-or-later
#include "sketch/faces.h"

#include "support/Disjoint_sets.h"

#include <algorithm>
#include <map>
#include <set>

namespace CGAL::Solid_reconstruction::internal {
namespace {

std::vector<std::size_t> cycles_at(const Sketch_graph& graph, const Cover& cover, Vertex place) {
  std::vector<std::size_t> found;
  for (std::size_t i = 0; i < cover.size(); ++i) {
    if (graph.passes_through(cover[i], place)) found.push_back(i);
  }
  return found;
}

using Nesting = std::pair<std::size_t, std::size_t>;  // The outer cycle and the inner.

std::set<Nesting> nestings_for(const Sketch_graph& graph, const Cover& cover, Segment link) {
  std::set<Nesting> nestings;
  const std::vector<std::size_t> far = cycles_at(graph, cover, link[1]);
  for (const std::size_t a : cycles_at(graph, cover, link[0])) {
    for (const std::size_t b : far) {
      if (graph.surrounds(cover[a], cover[b])) nestings.emplace(a, b);
      if (graph.surrounds(cover[b], cover[a])) nestings.emplace(b, a);
    }
  }
  return nestings;
}

// The cycles of the edges of these faces that are not artificial, the longest first.
Drawn_face border_of(const Sketch_graph& graph, const Drawn_face& rings) {
  std::multimap<Vertex, Vertex> sides;
  for (const Ring& ring : rings) {
    for_each_corner(ring, [&](Vertex, Vertex v, Vertex next) {
      if (graph.edges[*graph.edge_between(v, next)].role != Line_role::artificial)
        sides.insert({{v, next}, {next, v}});
    });
  }
  Drawn_face border;
  while (!sides.empty()) {
    Ring& ring = border.emplace_back();
    for (auto side = sides.begin(); side != sides.end();) {
      const auto [from, to] = *side;
      ring.push_back(from);
      sides.erase(side);
      sides.erase(
          std::find(sides.lower_bound(to), sides.end(), std::pair<const Vertex, Vertex>(to, from)));
      side = to == ring[0] ? sides.end() : sides.find(to);
    }
  }
  std::stable_sort(border.begin(), border.end(),
                   [](const Ring& a, const Ring& b) { return a.size() > b.size(); });
  return border;
}

Polygon_with_holes polygon_of(const Sketch_graph& graph, const Drawn_face& face) {
  Polygon_with_holes polygon;
  for (const Ring& ring : face) {
    const bool is_outer = &ring == face.data();
    Cycle& cycle = is_outer ? polygon.outer : polygon.holes.emplace_back();
    for (const Vertex v : ring) cycle.push_back(number(v));
    if (graph.is_counterclockwise(ring) != is_outer) std::reverse(cycle.begin() + 1, cycle.end());
  }
  return polygon;
}

}  // namespace

std::variant<Drawn_faces, Sketch_graph::Link> link_holes(const Sketch_graph& graph,
                                                         const Cover& cover, Monitor& monitor) {
  std::vector<std::set<Nesting>> fitting;
  std::map<Nesting, std::size_t> votes;
  for (const Sketch_graph::Link& link : graph.links) {
    monitor.check();
    fitting.push_back(nestings_for(graph, cover, link.ends));
    for (const Nesting& nesting : fitting.back()) ++votes[nesting];
  }
  std::map<std::size_t, std::size_t> outer_of;
  for (std::size_t i = 0; i < fitting.size(); ++i) {
    std::multimap<std::size_t, Nesting> ranked;
    for (const Nesting& nesting : fitting[i]) ranked.emplace(votes[nesting], nesting);
    if (ranked.empty() || ranked.count(ranked.rbegin()->first) > 1) return graph.links[i];
    const auto [outer, inner] = ranked.rbegin()->second;
    if (outer_of.emplace(inner, outer).first->second != outer) return graph.links[i];
  }
  std::map<std::size_t, Drawn_face> faces;
  for (std::size_t i = 0; i < cover.size(); ++i) {
    if (outer_of.count(i) == 0) faces[i] = {cover[i]};
  }
  for (const auto& [inner, outer] : outer_of) {
    if (faces.count(outer) == 0) return graph.links[0];  // A hole in a hole.
    faces[outer].push_back(cover[inner]);
  }
  Drawn_faces result;
  for (auto& [outer, face] : faces) result.push_back(std::move(face));
  return result;
}

std::vector<Polygon_with_holes> polygons_of(const Sketch_graph& graph, const Drawn_faces& faces) {
  Disjoint_sets<Face> sets(faces.size());
  std::map<Edge, Face> beside;
  for (std::size_t i = 0; i < faces.size(); ++i) {
    for (const Ring& ring : faces[i]) {
      for_each_corner(ring, [&](Vertex, Vertex v, Vertex next) {
        const Edge edge = *graph.edge_between(v, next);
        if (graph.edges[edge].role == Line_role::artificial)
          sets.unite(to_id<Face>(i), beside.emplace(edge, to_id<Face>(i)).first->second);
      });
    }
  }
  std::map<Face, Drawn_faces> parts;
  for (std::size_t i = 0; i < faces.size(); ++i)
    parts[sets.find(to_id<Face>(i))].push_back(faces[i]);
  std::vector<Polygon_with_holes> polygons;
  for (const auto& [leader, group] : parts) {
    Drawn_face rings;
    for (const Drawn_face& part : group) rings.insert(rings.end(), part.begin(), part.end());
    if (group.size() > 1) rings = border_of(graph, rings);
    if (!rings.empty()) polygons.push_back(polygon_of(graph, rings));
  }
  return polygons;
}

Table<Vertex, Vertex> find_bodies(const Sketch_graph& graph, const Drawn_faces& faces) {
  Disjoint_sets<Vertex> sets(graph.around.size());
  for (const Drawn_face& face : faces) {
    for (const Ring& ring : face) {
      for (const Vertex v : ring) sets.unite(v, face[0][0]);
    }
  }
  Table<Vertex, Vertex> bodies(graph.around.size(), none<Vertex>);
  for (const Vertex v : bodies.ids()) bodies[v] = sets.find(v);
  return bodies;
}

}  // namespace CGAL::Solid_reconstruction::internal
