// SPDX-License-Identifier: GPL-3.0-or-later
#include "sketch/curve_chains.h"

#include "fitting/Place.h"
#include "geometry/incidence.h"
#include "geometry/overlay.h"

#include <algorithm>
#include <map>

namespace CGAL::Solid_reconstruction::internal {

Curve_chains::Curve_chains(const Sketch& sketch, const Welded_lines& lines)
    : points_(lines.points), curved_(points_.size()), straight_(points_.size()) {
  std::map<Segment, const Sketch::Line*> unused;
  for (std::size_t i = 0; i < lines.ends.size(); ++i) {
    const auto [a, b] = lines.ends[i];
    const Line_role role = sketch.lines[i].role;
    if (a == b || role == Line_role::link) continue;
    if (role == Line_role::curve) unused.emplace(undirected({a, b}), &sketch.lines[i]);
    auto& neighbours = role == Line_role::curve ? curved_ : straight_;
    neighbours[a].push_back(b);
    neighbours[b].push_back(a);
  }
  for (const Vertex v : points_.ids()) {
    sort_unique(curved_[v]);
    sort_unique(straight_[v]);
  }
  // What is left once all chains from vertices are known is closed.
  for (const bool has_vertex : {true, false}) {
    for (const Vertex v : points_.ids()) {
      for (const Vertex first : curved_[v]) {
        const auto piece = unused.find(undirected({v, first}));
        if (piece == unused.end() || (has_vertex && after(first, v))) continue;
        Curve_chain& chain = all.emplace_back(Curve_chain{{v}, has_vertex, piece->second->origin});
        for (std::optional<Vertex> to = first; to;) {
          const Vertex from = chain.points.back();
          const auto line = unused.extract(undirected({from, *to}));
          if (!line) break;
          chain.types.push_back(line.mapped()->type);
          chain.points.push_back(*to);
          to = after(from, *to);
        }
      }
    }
  }
}

bool Curve_chains::has_straight_end(Vertex v) const {
  const std::vector<Vertex>& ends = straight_[v];
  return std::any_of(ends.begin(), ends.end(), [&](Vertex a) {
    return std::none_of(ends.begin(), ends.end(), [&](Vertex b) {
      return a != b && is_on(points_, {a, b}, v);
    });
  });
}

std::optional<Vertex> Curve_chains::after(Vertex from, Vertex v) const {
  if ((curved_[v].size() != 2 && curved_[v].size() != 4) || has_straight_end(v))
    return std::nullopt;
  const Place& place = points_.approximate(v);
  const auto turn_to = [&](Vertex to) {
    return angle_between(place - points_.approximate(from), points_.approximate(to) - place);
  };
  return *std::min_element(curved_[v].begin(), curved_[v].end(),
                           [&](Vertex a, Vertex b) { return turn_to(a) < turn_to(b); });
}

std::vector<Vertex> Curve_chains::straight_from(Vertex v) const {
  std::vector<Vertex> ends = straight_[v];
  for (Vertex& end : ends) {
    while (!has_straight_end(end)) {
      const auto beyond =
          std::find_if(straight_[end].begin(), straight_[end].end(), [&](Vertex to) {
            return to != v && is_on(points_, {v, to}, end);
          });
      if (beyond == straight_[end].end()) break;
      end = *beyond;
    }
  }
  return ends;
}

}  // namespace CGAL::Solid_reconstruction::internal
