// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/meshes/creases.h"

#include "geometry/Plane.h"
#include "geometry/constructions.h"
#include "geometry/overlay.h"

#include <algorithm>
#include <optional>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// A side of a polygon.
struct Polygon_side {
  std::optional<Plane> plane;  // Nothing if the polygon is warped.
  std::size_t origin;
  bool is_invisible;
};

}  // namespace

void add_creases(Content& content) {
  if (content.polygons.empty()) return;
  Point_set points(content.wire_frame.vertices);
  const Table<Vertex, Vertex> twins = find_twins(points);
  std::vector<Segment> segments;
  std::vector<Polygon_side> sides;
  std::vector<Vertex> loop;
  for (const Content::Polygon& polygon : content.polygons) {
    loop.clear();
    for (const std::size_t corner : polygon.corners) loop.push_back(twins[to_id<Vertex>(corner)]);
    std::optional<Plane> plane = plane_through(points, loop);
    if (!plane) {
      content.ignore("polygons without area");
      continue;
    }
    if (std::any_of(loop.begin(), loop.end(),
                    [&](Vertex v) { return side(points, *plane, v) != ZERO; }))
      plane.reset();
    for (std::size_t i = 0; i < loop.size(); ++i) {
      if (loop[i] == loop[(i + 1) % loop.size()]) continue;
      segments.push_back({loop[i], loop[(i + 1) % loop.size()]});
      sides.push_back({plane, polygon.origin, i < 4 && (polygon.invisible_sides >> i & 1U) != 0});
    }
  }

  // At a T-junction the two sides of a line are found piece by piece.
  Monitor monitor({}, segments.size());
  std::vector<Piece> pieces = cut_segments(
      points, segments,
      find_touches(points, segments, Segment_tree(points, segments, monitor), monitor));
  std::stable_sort(pieces.begin(), pieces.end(),
                   [](const Piece& a, const Piece& b) { return key_of(a.ends) < key_of(b.ends); });
  for_each_run(
      pieces, [](const Piece& a, const Piece& b) { return key_of(a.ends) == key_of(b.ends); },
      [&](Span<Piece> run) {
        const Polygon_side& first = sides[run[0].segment];
        const auto is_coplanar = [&](const Piece& piece) {
          return sides[piece.segment].plane &&
                 are_coplanar(points, *first.plane, *sides[piece.segment].plane);
        };
        if (run.size() > 1 && first.plane && std::all_of(run.begin(), run.end(), is_coplanar))
          return;
        content.add_edge(number(run[0].ends[0]), number(run[0].ends[1]), first.origin);
        if (std::all_of(run.begin(), run.end(),
                        [&](const Piece& piece) { return sides[piece.segment].is_invisible; })) {
          content.wire_frame.edges.back().kind = Edge_kind::optional;
        }
      });
}

}  // namespace CGAL::Solid_reconstruction::internal
