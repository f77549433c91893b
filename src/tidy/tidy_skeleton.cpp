// SPDX-License-Identifier: GPL-3.0-or-later
#include "tidy/tidy_skeleton.h"

#include "geometry/incidence.h"
#include "geometry/welding.h"

#include <algorithm>
#include <atomic>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// Mostly there are none, which the tree of the edges shows sooner than welding would.
bool has_near_ends(Skeleton& skeleton, Monitor& monitor) {
  if (skeleton.is_clear()) return false;
  const Point_set& points = skeleton.points;
  skeleton.cached_tree = skeleton.edge_tree(monitor);
  std::atomic<bool> found = false;
  monitor.for_each(points.size(), [&](std::size_t i) {
    const auto v = to_id<Vertex>(i);
    if (found) return;
    skeleton.cached_tree->search(Probe(points, std::array{v}), [&](std::size_t edge) {
      for (const Vertex end : skeleton.edges[to_id<Edge>(edge)].ends) {
        if (end != v && distance(points, v, end) <= points.tolerance()) found = true;
      }
    });
  });
  return found;
}

void weld_ends(Skeleton& skeleton, Monitor& monitor) {
  std::vector<Vertex> vertices;
  vertices.reserve(skeleton.points.size());
  for (const Vertex v : skeleton.points.ids()) vertices.push_back(v);
  const Table<Vertex, Vertex> leaders(weld(skeleton.points, vertices, monitor));

  Raw_edges raw = raw_edges_of(skeleton);
  for (Skeleton::Edge_data& edge : raw.edges) {
    for (Vertex& end : edge.ends) {
      raw.deviation = std::max(raw.deviation, distance(raw.points, end, leaders[end]));
      end = leaders[end];
    }
  }
  skeleton = merge_duplicates(std::move(raw));
}

}  // namespace

Skeleton make_tidy(Skeleton skeleton, Monitor& monitor) {
  if (skeleton.points.is_exact()) return cut_and_join(std::move(skeleton), monitor);
  // A cut bends an edge a little, which can bring it near something else.
  constexpr int most_rounds = 8;
  for (int round = 0; round < most_rounds; ++round) {
    if (has_near_ends(skeleton, monitor)) weld_ends(skeleton, monitor);
    if (!cut_where_edges_meet(skeleton, monitor)) return join_straight_runs(std::move(skeleton));
  }
  throw Too_close(skeleton.points.point(Vertex{0}));
}

}  // namespace CGAL::Solid_reconstruction::internal
