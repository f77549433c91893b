// SPDX-License-Identifier: GPL-3.0-or-later
#include "wire_frame/closing_edges.h"

#include "geometry/incidence.h"
#include "geometry/overlay.h"
#include "support/Diagnostic_kind.h"

#include <boost/container/small_vector.hpp>

#include <algorithm>
#include <tuple>

namespace CGAL::Solid_reconstruction::internal {

Closing_edges::Closing_edges(const Skeleton& skeleton, const Faults& faults)
    : skeleton_(skeleton),
      is_open_(skeleton.points.size(), false),
      is_faulty_(skeleton.edges.size(), false) {
  for (const Vertex v : faults.open_vertices) is_open_[v] = true;
  for (const Edge edge : faults.edges) is_faulty_[edge] = true;
}

int Closing_edges::planes_through(Segment segment, bool faulty_edges_only) const {
  const Point_set& points = skeleton_.points;
  const auto counts = [&](Dart dart) {
    const Vertex v = skeleton_.target(dart);
    return (!faulty_edges_only || is_faulty_[edge_of(dart)]) && v != segment[0] &&
           v != segment[1] && !is_on(points, segment, v) &&
           !is_on(points, {v, segment[1]}, segment[0]) &&
           !is_on(points, {segment[0], v}, segment[1]);
  };
  boost::container::small_vector<Vertex, 4> witnesses;
  for (const std::size_t end : {0U, 1U}) {
    for (const Dart dart : skeleton_.darts_from[segment[end]]) {
      const Vertex witness = skeleton_.target(dart);
      const auto shares_plane = [&](Vertex v) {
        return lie_in_a_plane(points, segment[0], segment[1], witness, v);
      };
      const auto supports = [&](Vertex from) {
        return std::any_of(
            skeleton_.darts_from[from].begin(), skeleton_.darts_from[from].end(), [&](Dart other) {
              return shares_plane(skeleton_.target(other)) && counts(other) &&
                     !(from == witness && skeleton_.is_straight(other, reverse(dart)));
            });
      };
      if (!counts(dart) || std::any_of(witnesses.begin(), witnesses.end(), shares_plane)) continue;
      if (supports(segment[1 - end]) || (!faulty_edges_only && supports(witness)))
        witnesses.push_back(witness);
      if (witnesses.size() == 2) return 2;
    }
  }
  return static_cast<int>(witnesses.size());
}

std::vector<Segment> Closing_edges::between(const std::vector<Vertex>& from,
                                            const std::vector<Vertex>& to, std::size_t most) const {
  // Edges between open vertices come first, then those that faulty edges call for, then short ones.
  std::vector<std::tuple<int, int, double, Segment>> ranked;
  for (const Vertex a : from) {
    for (const Vertex b : to) {
      const Segment ends = undirected({a, b});
      if (a == b || skeleton_.are_adjacent(a, b) || planes_through(ends, false) < 2) continue;
      ranked.emplace_back(-int{is_open_[a]} - int{is_open_[b]}, -planes_through(ends, true),
                          distance(skeleton_.points, a, b), ends);
    }
  }
  sort_unique(ranked);
  std::vector<Segment> segments;
  for (std::size_t i = 0; i < std::min(most, ranked.size()); ++i)
    segments.push_back(std::get<Segment>(ranked[i]));
  return segments;
}

void suggest_closing_edges(const Skeleton& skeleton, const Faults& faults,
                           std::vector<Diagnostic>& diagnostics) {
  const Closing_edges guesses(skeleton, faults);
  for (std::size_t i = 0;
       i < diagnostics.size() && kind_of(diagnostics[i]) == Diagnostic_kind::open_vertex; ++i) {
    const Vertex v = faults.open_vertices[i];
    for (const auto& [a, b] : guesses.between({v}, faults.open_vertices, 1)) {
      diagnostics[i].message +=
          ". An edge to " + to_string(skeleton.points.point(a == v ? b : a)) + " may close it";
    }
  }
}

}  // namespace CGAL::Solid_reconstruction::internal
