// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/likeliest.h"

#include "fitting/Place.h"
#include "fitting/conversions.h"
#include "fitting/margins.h"
#include "sweeps/notes.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

std::array<Place, 3> corners_of(const Point_set& points, const Triangle& triangle) {
  return {points.approximate(triangle[0]), points.approximate(triangle[1]),
          points.approximate(triangle[2])};
}

// Halfway along a ray from the middle of its largest triangle.
Point point_within(const Reconstruction& result, Block block) {
  const Point_set& points = result.complex->skeleton.points;
  std::vector<std::array<Place, 3>> triangles;
  Place start{}, inward{};
  for (const Face face : result.cells.sides.ids()) {
    const auto [front, back] = result.cells.sides[face];
    if ((front == block) == (back == block)) continue;
    for (const Triangle& triangle : result.complex->faces[face].triangles) {
      const auto [a, b, c] = triangles.emplace_back(corners_of(points, triangle));
      if (length(normal(a, b, c)) <= length(inward)) continue;
      start = mean_of({a, b, c});
      inward = normal(a, b, c) * (front == block ? 1 : -1);
    }
  }
  inward = unit(inward);
  double way = 2 * points.magnitude();
  for (const auto& [a, b, c] : triangles) {
    const double own = dot(a - start, normal(a, b, c)) / dot(inward, normal(a, b, c));
    const Place hit = start + inward * own;
    const auto is_beside = [&, n = normal(a, b, c)](const Place& p, const Place& q) {
      return dot(normal(p, q, hit), n) >= -margin::long_computation * dot(n, n);
    };
    if (own > margin::long_computation * points.magnitude() && is_beside(a, b) && is_beside(b, c) &&
        is_beside(c, a))
      way = std::min(way, own);
  }
  return rounded((start + inward * (way / 2)) * points.unscaled(1), points.unscaled(way) / 1000);
}

}  // namespace

void rank_solids(Reconstruction& result, Monitor& monitor) {
  const Point_set& points = result.complex->skeleton.points;
  const Cell_complex& cells = result.cells;
  result.decision->rank(
      [&](Edge edge, const std::function<bool(Face)>& is_active) {
        Places normals;
        for (const Wing wing : cells.rings[edge]) {
          if (!is_active(cells.face(wing))) continue;
          const auto [a, b, c] =
              corners_of(points, result.complex->planes[cells.plane(wing)].corners);
          normals.push_back(unit(normal(a, b, c)));
        }
        if (normals.empty() || length(cross(normals[0], normals[1])) <= margin::like_angles)
          return 0.0;
        // Of solids that are as square, the one with the shortest edges.
        return length(points.approximate(cells.ends[edge][0]) -
                      points.approximate(cells.ends[edge][1])) *
               (std::abs(dot(normals[0], normals[1])) + margin::smooth_joint);
      },
      monitor);
}

void note_choice(Reconstruction& result, Monitor& monitor) {
  Decision& decision = *result.decision;
  const std::optional<Decision::Position> next =
      result.count.value > 1 ? decision.next(*decision.first(), monitor) : std::nullopt;
  if (!next) return;
  const Selection first = decision.selection(*decision.first());
  const Selection second = decision.selection(*next);
  const auto block = to_id<Block>(static_cast<std::size_t>(
      std::mismatch(first.begin(), first.end(), second.begin()).first - first.begin()));
  result.diagnostics.push_back(sweeps::note_choice(point_within(result, block), first[block]));
}

}  // namespace CGAL::Solid_reconstruction::internal
