// SPDX-License-Identifier: GPL-3.0-or-later
#include "tidy/tidy_skeleton.h"

#include "geometry/incidence.h"
#include "geometry/welding.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// Returns whether any vertex moved.
bool weld_ends(Skeleton& skeleton, Monitor& monitor) {
  std::vector<Vertex> vertices;
  vertices.reserve(skeleton.points.size());
  for (const Vertex v : skeleton.points.ids()) vertices.push_back(v);
  const Table<Vertex, Vertex> leaders(weld(skeleton.points, vertices, monitor));
  if (std::equal(vertices.begin(), vertices.end(), leaders.begin())) return false;
  Raw_edges raw = raw_edges_of(skeleton);
  for (Skeleton::Edge_data& edge : raw.edges) {
    for (Vertex& end : edge.ends) {
      raw.deviation = std::max(raw.deviation, distance(raw.points, end, leaders[end]));
      end = leaders[end];
    }
  }
  skeleton = merge_duplicates(std::move(raw));
  return true;
}

}  // namespace

Skeleton make_tidy_skeleton(Raw_edges raw, Monitor& monitor) {
  Skeleton skeleton = merge_duplicates(std::move(raw));
  // A cut bends an edge a little, which can bring it near something else.
  constexpr int most_rounds = 8;
  for (int round = 0; round < most_rounds; ++round) {
    weld_ends(skeleton, monitor);
    if (!cut_where_edges_meet(skeleton, monitor)) return join_straight_runs(std::move(skeleton));
  }
  throw Too_close(skeleton.points.point(Vertex{0}));
}

}  // namespace CGAL::Solid_reconstruction::internal
