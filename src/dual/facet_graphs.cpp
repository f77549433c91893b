// SPDX-License-Identifier: GPL-3.0-or-later
// Without the face itself, its facet graph has one connected component for each bounding cycle. The
// articulation points of those are its separation partners, and their biconnected components are
// the decomposition graphs, each of which has just one order around the face. Their paths are glued
// by sorting the ends that they give along each line.

#include "dual/facet_graphs.h"

#include "dual/connectivity.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

// The series reduction matters only at an apex, whose every face would copy all the others.
constexpr std::size_t long_cycle = 32;

class Facet_graph {
public:
  Facet_graph(const Dual_graph& graph, const Near_vertices& near, Face face)
      : graph_(graph), near_(near), face_(face) {
    std::vector<std::pair<Vertex, Face>> corners;
    for (const Dual_graph::Step& step : graph.around[face]) {
      for (const Vertex v : near.on_line[step.arc]) corners.emplace_back(v, step.to);
    }
    std::sort(corners.begin(), corners.end());
    for_each_run(
        corners, [](const auto& a, const auto& b) { return a.first == b.first; },
        [&](Span<std::pair<Vertex, Face>> run) { add_defining_cycles(run); });
    sort_unique(arcs_);
  }

  // Where the edges of the face begin and end, sorted.
  std::optional<std::vector<std::pair<Adjacency, Vertex>>> find_ends() const {
    std::vector<std::vector<Face_pair>> parts;
    std::vector<std::vector<Face>> members;
    std::vector<Face> all;
    for (const std::vector<std::size_t>& component : biconnected_components(arcs_)) {
      parts.emplace_back();
      members.emplace_back();
      for (const std::size_t i : component) {
        parts.back().push_back(arcs_[i]);
        members.back().insert(members.back().end(), arcs_[i].begin(), arcs_[i].end());
      }
      sort_unique(members.back());
      all.insert(all.end(), members.back().begin(), members.back().end());
    }
    std::sort(all.begin(), all.end());
    const auto is_partner = [&](Face other) {
      const auto [first, last] = std::equal_range(all.begin(), all.end(), other);
      return last - first > 1;
    };
    std::vector<std::pair<Adjacency, Vertex>> ends;
    for (std::size_t i = 0; i < parts.size(); ++i) {
      erase_where(members[i], [&](Face other) {
        return !is_partner(other) && !graph_.arc_between(other, face_);
      });
      const std::optional<std::vector<Face>> order = order_around(parts[i], members[i]);
      if (!order) return std::nullopt;
      // With just two on its rim, the path leaves their common line at one vertex and returns at
      // another, or there is no path.
      const bool is_pair = order->size() == 2;
      for (std::size_t j = 0; j < order->size(); ++j) {
        const Face a = (*order)[j];
        const Face b = (*order)[(j + 1) % order->size()];
        for (const auto& [neighbour, next] : {std::pair(a, b), std::pair(b, a)}) {
          const std::optional<Adjacency> arc = graph_.arc_between(neighbour, face_);
          if (!arc || (is_pair && j == 1)) continue;
          const std::vector<Vertex> found = vertices_between(*arc, next, parts[i]);
          if (found.size() > (is_pair ? 2 : 1)) return std::nullopt;
          if (is_pair && found.size() == 1) continue;
          for (const Vertex v : found) ends.emplace_back(*arc, v);
        }
      }
    }
    std::sort(ends.begin(), ends.end());
    return ends;
  }

private:
  // `corners` has the neighbours of the face at one near-vertex.
  void add_defining_cycles(Span<std::pair<Vertex, Face>> corners) {
    const Span<const Adjacency> arcs = near_.arcs[corners[0].first];
    if (arcs.size() > long_cycle && corners.size() == 2)
      return arcs_.push_back({corners[0].second, corners[1].second});
    for (const Adjacency arc : arcs) {
      if (graph_.arcs[arc][0] != face_ && graph_.arcs[arc][1] != face_)
        arcs_.push_back(graph_.arcs[arc]);
    }
  }

  // Where an edge of the arc can end, with `next` following it around the face, in one of the
  // decomposition graphs. There is none for a separation partner that has no edge in that.
  std::vector<Vertex> vertices_between(Adjacency arc, Face next,
                                       const std::vector<Face_pair>& part) const {
    Span<const Vertex> line = near_.on_line[arc];
    const std::optional<Adjacency> onward = graph_.arc_between(next, face_);
    if (onward && near_.on_line[*onward].size() < line.size()) line = near_.on_line[*onward];
    std::vector<Vertex> found;
    for (const Vertex v : line) {
      const Span<const Adjacency> arcs = near_.arcs[v];
      const auto has = [&](Adjacency own) {
        return std::binary_search(arcs.begin(), arcs.end(), own);
      };
      const auto is_at_next = [&](Adjacency own) {
        return graph_.arcs[own][0] == next || graph_.arcs[own][1] == next;
      };
      const auto is_in_part = [&](Adjacency own) {
        return std::binary_search(part.begin(), part.end(), graph_.arcs[own]);
      };
      if (has(arc) && (onward ? has(*onward) : std::any_of(arcs.begin(), arcs.end(), is_at_next)) &&
          (arcs.size() > long_cycle || std::any_of(arcs.begin(), arcs.end(), is_in_part)))
        found.push_back(v);
    }
    return found;
  }

  const Dual_graph& graph_;
  const Near_vertices& near_;
  Face face_;
  std::vector<Face_pair> arcs_;
};

}  // namespace

std::optional<Border> find_border(const Dual_graph& graph, const Near_vertices& near,
                                  const Candidates& candidates, Face face) {
  const auto ends = Facet_graph(graph, near, face).find_ends();
  if (!ends) return std::nullopt;
  Border border;
  for (const Dual_graph::Step& step : graph.around[face]) {
    const Span<const Vertex> line = near.on_line[step.arc];
    bool is_on_edge = false;
    for (std::size_t i = 0; i < line.size(); ++i) {
      const auto [first, last] =
          std::equal_range(ends->begin(), ends->end(), std::pair(step.arc, line[i]));
      if ((last - first) % 2 == 1) is_on_edge = !is_on_edge;
      if (i + 1 < line.size())
        border.emplace_back(candidates.on_line[step.arc][i],
                            is_on_edge ? Presence::present : Presence::absent);
    }
    if (is_on_edge) return std::nullopt;
  }
  return border;
}

}  // namespace CGAL::Solid_reconstruction::internal
