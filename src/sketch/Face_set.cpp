// SPDX-License-Identifier: GPL-3.0-or-later
#include "sketch/Face_set.h"

#include <algorithm>
#include <cstdlib>

namespace CGAL::Solid_reconstruction::internal {

Face_set::Face_set(const Sketch_graph& graph, Borders borders)
    : graph_(graph),
      borders_(borders),
      uses_(graph.edges.size(), 0),
      corners_(graph.around.size()) {}

void Face_set::push(const Ring& face) {
  for_each_corner(face, [&](Vertex previous, Vertex v, Vertex next) {
    ++uses_[*graph_.edge_between(v, next)];
    corners_[v].push_back({{previous, next}, faces_.size()});
  });
  faces_.push_back(face);
}

void Face_set::pop() {
  for_each_corner(faces_.back(), [&](Vertex, Vertex v, Vertex next) {
    --uses_[*graph_.edge_between(v, next)];
    corners_[v].pop_back();
  });
  faces_.pop_back();
}

bool Face_set::admits_corner(Vertex a, Vertex v, Vertex b) const {
  const std::vector<Corner>& corners = corners_[v];
  const Vertex first = a;
  const auto may_close_with = [&](std::size_t edges) {
    return edges == graph_.degree(v) ||
           (borders_ == Borders::any && graph_.may_be_pinched(v) && edges + 1 < graph_.degree(v) &&
            (edges > 2 || graph_.are_in_line(first, v, b)));
  };
  const Corner* last = nullptr;
  for (std::size_t edges = 1; edges <= graph_.degree(v); ++edges) {
    if (a == b) return may_close_with(edges);
    const auto next = std::find_if(corners.begin(), corners.end(), [&](const Corner& corner) {
      return &corner != last && (corner.between[0] == a || corner.between[1] == a);
    });
    if (next == corners.end()) return true;
    last = &*next;
    a = last->between[last->between[0] == a ? 1 : 0];
  }
  return false;
}

bool Face_set::is_coplanar_with_a_neighbour(const Ring& path, const Table<Vertex, long>& place,
                                            bool is_closed) const {
  const long wrap = is_closed ? static_cast<long>(path.size()) - 1 : 1;
  for (const Corner& corner : corners_[path.back()]) {
    const Ring& face = faces_[corner.face];
    std::optional<Segment> common;
    Vertex previous = face.back();
    for (const Vertex v : face) {
      const long apart = std::abs(place[v] - place[previous]);
      if (place[v] >= 0 && place[previous] >= 0 && (apart == 1 || apart == wrap))
        common = {previous, v};
      previous = v;
    }
    if (!common) continue;
    for (const Vertex v : face) {
      if (place[v] >= 0 && !graph_.are_in_line((*common)[0], (*common)[1], v)) return true;
    }
  }
  return false;
}

}  // namespace CGAL::Solid_reconstruction::internal
