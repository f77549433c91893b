// SPDX-License-Identifier: GPL-3.0-or-later
#include "geometry/stacking.h"

#include "geometry/constructions.h"
#include "geometry/incidence.h"
#include "geometry/overlay.h"
#include "geometry/welding.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// `covering(i)` lists what covers the segment from which a piece was cut.
template <class Covering>
std::vector<Stack> gather(std::vector<Piece> pieces, Covering covering) {
  std::sort(pieces.begin(), pieces.end(),
            [](const Piece& a, const Piece& b) { return key_of(a.ends) < key_of(b.ends); });
  std::vector<Stack> stacks;
  stacks.reserve(pieces.size());
  for_each_run(
      pieces, [](const Piece& a, const Piece& b) { return key_of(a.ends) == key_of(b.ends); },
      [&](Span<Piece> run) {
        Stack& stack = stacks.emplace_back();
        stack.ends = undirected(run[0].ends);
        for (const Piece& piece : run) {
          const auto& segments = covering(piece.segment);
          stack.segments.insert(stack.segments.end(), segments.begin(), segments.end());
        }
        std::sort(stack.segments.begin(), stack.segments.end());
      });
  return stacks;
}

std::vector<Segment> ends_of(const std::vector<Stack>& stacks) {
  std::vector<Segment> segments(stacks.size());
  std::transform(stacks.begin(), stacks.end(), segments.begin(),
                 [](const Stack& stack) { return stack.ends; });
  return segments;
}

Table<Vertex, Vertex> find_leaders(const Point_set& points, Monitor& monitor) {
  Table<Vertex, Vertex> leaders = find_twins(points);
  if (points.is_exact()) return leaders;
  std::vector<Vertex> distinct;
  for (const Vertex v : points.ids()) {
    if (leaders[v] == v) distinct.push_back(v);
  }
  const std::vector<Vertex> welded = weld(points, distinct, monitor);
  for (Vertex& leader : leaders)
    leader = welded[static_cast<std::size_t>(
        std::lower_bound(distinct.begin(), distinct.end(), leader) - distinct.begin())];
  return leaders;
}

}  // namespace

// Overlaps are resolved first, so that two lines cross once and not once for each pair of copies.
std::vector<Stack> stack_segments(Point_set& points, const std::vector<Segment>& segments,
                                  Monitor& monitor) {
  const Table<Vertex, Vertex> leaders = find_leaders(points, monitor);
  std::vector<Piece> pieces;
  for (std::uint32_t i = 0; i < segments.size(); ++i) {
    const Segment ends{leaders[segments[i][0]], leaders[segments[i][1]]};
    if (ends[0] != ends[1]) pieces.push_back({ends, i});
  }
  std::vector<Stack> stacks =
      gather(std::move(pieces), [](std::uint32_t i) { return std::array{i}; });
  const auto covering = [&](std::uint32_t i) -> const auto& { return stacks[i].segments; };
  const std::vector<Segment> distinct = ends_of(stacks);
  stacks = gather(cut_segments(points, distinct,
                               find_touches(points, distinct,
                                            Segment_tree(points, distinct, monitor), monitor)),
                  covering);
  return gather(overlay(points, ends_of(stacks), monitor), covering);
}

double deviation_of(const Stack& stack, const Point_set& points,
                    const std::vector<Segment>& segments) {
  if (points.is_exact()) return 0;
  double deviation = 0;
  for (const std::uint32_t s : stack.segments) {
    for (const Vertex end : stack.ends)
      deviation = std::max(deviation, distance_to_line(points, segments[s], end));
  }
  return points.unscaled(deviation);
}

}  // namespace CGAL::Solid_reconstruction::internal
