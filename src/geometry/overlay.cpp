// SPDX-License-Identifier: GPL-3.0-or-later
#include "geometry/overlay.h"

#include "geometry/constructions.h"
#include "geometry/incidence.h"
#include "geometry/predicates.h"
#include "geometry/welding.h"
#include "support/Disjoint_sets.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction::internal {
namespace {

bool has_end(Segment segment, Vertex v) { return segment[0] == v || segment[1] == v; }

using Crossing = std::array<std::uint32_t, 2>;

std::vector<Crossing> find_crossings(const Point_set& points, const std::vector<Segment>& segments,
                                     const Segment_tree& tree, Monitor& monitor) {
  return monitor.collect<Crossing>(
      segments.size(), [&](std::size_t position, std::vector<Crossing>& crossings) {
        const std::size_t s = tree.at(position);
        const Segment a = segments[s];
        tree.search_from(position + 1, Probe(points, a), [&](std::size_t t) {
          const Segment b = segments[t];
          if (!has_end(a, b[0]) && !has_end(a, b[1]) && do_cross(points, a, b)) {
            crossings.push_back({static_cast<std::uint32_t>(s), static_cast<std::uint32_t>(t)});
          }
        });
      });
}

void cut_at_exact_crossings(Point_set& points, const std::vector<Segment>& segments,
                            const std::vector<Crossing>& crossings, std::vector<Cut>& cuts,
                            Monitor& monitor) {
  std::vector<Vector<Rational>> places(crossings.size());
  monitor.for_each(crossings.size(), [&](std::size_t i) {
    places[i] = crossing_point(points, segments[crossings[i][0]], segments[crossings[i][1]]);
  });
  const std::vector<Vertex> vertices = add_distinct(points, std::move(places), monitor);
  for (std::size_t i = 0; i < crossings.size(); ++i) {
    for (const std::uint32_t s : crossings[i]) cuts.push_back({s, vertices[i]});
  }
}

// Where several segments pass through nearly one point, those at a shallow angle cross far from it.
// So the steepest crossings are placed first, and the others use a vertex that is on both.
void cut_at_near_crossings(Point_set& points, const std::vector<Segment>& segments,
                           std::vector<Crossing> crossings, std::vector<Cut>& cuts,
                           Monitor& monitor) {
  if (crossings.empty()) return;
  const auto direction = [&](std::uint32_t s) {
    const Vector<double> along =
        points.approximate(segments[s][1]) - points.approximate(segments[s][0]);
    return along * (1 / length(along));
  };
  const auto sine = [&](Crossing pair) {
    return length(cross(direction(pair[0]), direction(pair[1])));
  };
  std::stable_sort(crossings.begin(), crossings.end(),
                   [&](Crossing a, Crossing b) { return sine(a) > sine(b); });
  std::vector<std::vector<Vertex>> cuts_of(segments.size());
  for (const Cut& cut : cuts) cuts_of[cut.segment].push_back(cut.at);
  // Two pairs that share no segment may each have made a vertex at one place.
  Disjoint_sets<Vertex> same(points.size() + crossings.size());
  const std::size_t first_new = points.size();
  for (const Crossing& pair : crossings) {
    monitor.check();
    Vertex at = none<Vertex>;
    for (const std::size_t i : {0U, 1U}) {
      for (const Vertex v : cuts_of[pair[i]]) {
        if (!is_on(points, segments[pair[1 - i]], v)) continue;
        if (at == none<Vertex>) at = v;
        if (number(std::max(same.find(at), same.find(v))) >= first_new) same.unite(at, v);
      }
    }
    if (at == none<Vertex>)
      at = add_distinct(points, {crossing_point(points, segments[pair[0]], segments[pair[1]])},
                        monitor)[0];
    for (const std::uint32_t s : pair) {
      if (std::count(cuts_of[s].begin(), cuts_of[s].end(), at) > 0) continue;
      cuts.push_back({s, at});
      cuts_of[s].push_back(at);
    }
  }
  for (Cut& cut : cuts) cut.at = same.find(cut.at);
}

}  // namespace

std::vector<Cut> find_touches(const Point_set& points, const std::vector<Segment>& segments,
                              const Segment_tree& tree, Monitor& monitor) {
  std::vector<Vertex> ends;
  Table<Vertex, bool> listed(points.size(), false);
  for (std::size_t position = 0; position < segments.size(); ++position) {
    for (const Vertex v : segments[tree.at(position)]) {
      if (!listed[v]) ends.push_back(v);
      listed[v] = true;
    }
  }
  return monitor.collect<Cut>(ends.size(), [&](std::size_t i, std::vector<Cut>& cuts) {
    const Vertex v = ends[i];
    tree.search(Probe(points, std::array{v}), [&](std::size_t s) {
      if (!has_end(segments[s], v) && is_on(points, segments[s], v)) {
        cuts.push_back({static_cast<std::uint32_t>(s), v});
      }
    });
  });
}

std::vector<Piece> cut_segments(const Point_set& points, const std::vector<Segment>& segments,
                                std::vector<Cut> cuts) {
  // Of several vertices at one place the least is used, on every segment through it alike.
  std::sort(cuts.begin(), cuts.end(), [&](const Cut& a, const Cut& b) {
    if (a.segment != b.segment) return a.segment < b.segment;
    const Sign order = compare_along(points, segments[a.segment], a.at, b.at);
    return order == EQUAL ? a.at < b.at : order == SMALLER;
  });
  std::vector<Piece> pieces;
  pieces.reserve(segments.size() + cuts.size());
  auto cut = cuts.begin();
  for (std::uint32_t s = 0; s < segments.size(); ++s) {
    Vertex from = segments[s][0];
    for (; cut != cuts.end() && cut->segment == s; ++cut) {
      if (compare_along(points, segments[s], from, cut->at) != SMALLER ||
          compare_along(points, segments[s], cut->at, segments[s][1]) != SMALLER)
        continue;
      pieces.push_back({{from, cut->at}, s});
      from = cut->at;
    }
    pieces.push_back({{from, segments[s][1]}, s});
  }
  return pieces;
}

std::vector<Piece> overlay(Point_set& points, const std::vector<Segment>& segments,
                           Monitor& monitor) {
  return overlay(points, segments, Segment_tree(points, segments, monitor), monitor);
}

std::vector<Piece> overlay(Point_set& points, const std::vector<Segment>& segments,
                           const Segment_tree& tree, Monitor& monitor) {
  std::vector<Cut> cuts = find_touches(points, segments, tree, monitor);
  const std::vector<Crossing> crossings = find_crossings(points, segments, tree, monitor);
  if (points.is_exact()) {
    cut_at_exact_crossings(points, segments, crossings, cuts, monitor);
  } else {
    cut_at_near_crossings(points, segments, crossings, cuts, monitor);
  }
  monitor.check();
  return cut_segments(points, segments, std::move(cuts));
}

}  // namespace CGAL::Solid_reconstruction::internal
