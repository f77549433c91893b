// SPDX-License-Identifier: GPL-3.0-or-later
#include "complex/Skeleton.h"

#include "geometry/incidence.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction::internal {

bool Skeleton::is_straight(Dart a, Dart b) const {
  return a != b && is_on(points, {target(a), target(b)}, source(a));
}

bool Skeleton::are_adjacent(Vertex a, Vertex b) const {
  if (degree(a) > degree(b)) std::swap(a, b);
  return std::any_of(darts_from[a].begin(), darts_from[a].end(),
                     [&](Dart dart) { return target(dart) == b; });
}

std::vector<Segment> Skeleton::segments() const {
  std::vector<Segment> result;
  result.reserve(edges.size());
  for (const Edge_data& edge : edges) result.push_back(edge.ends);
  return result;
}

std::shared_ptr<const Segment_tree> Skeleton::edge_tree(Monitor& monitor) const {
  return cached_tree ? cached_tree : std::make_shared<Segment_tree>(points, segments(), monitor);
}

void Skeleton::reindex() {
  cached_tree.reset();
  clearance = 0;
  darts_from = Lists<Vertex, Dart>(points.size(), [&](auto add) {
    for (const Dart dart : Ids<Dart>(2 * edges.size())) add(source(dart), dart);
  });
}

Wire_frame to_wire_frame(const Skeleton& skeleton) {
  Wire_frame result;
  result.vertices.reserve(skeleton.points.size());
  for (const Vertex v : skeleton.points.ids()) result.vertices.push_back(skeleton.points.point(v));
  for (const auto& [ends, role, provenance] : skeleton.edges) {
    result.edges.push_back(
        {number(ends[0]), number(ends[1]), static_cast<Edge_kind>(role), file_line_of(provenance)});
  }
  return result;
}

}  // namespace CGAL::Solid_reconstruction::internal
