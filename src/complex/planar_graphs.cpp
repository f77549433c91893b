// SPDX-License-Identifier: GPL-3.0-or-later
#include "complex/planar_graphs.h"

#include "complex/Patch_walk.h"

#include <algorithm>
#include <utility>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// For each patch, the first in the same plane.
Table<Plane_id, Plane_id> match_planes(const Point_set& points,
                                       const Table<Plane_id, Plane>& planes, Monitor& monitor) {
  using Entry = std::pair<std::uint64_t, Plane_id>;
  std::vector<Entry> entries(planes.size());
  monitor.for_each(planes.size(), [&](std::size_t i) {
    entries[i] = {fingerprint(points, planes[to_id<Plane_id>(i)]), to_id<Plane_id>(i)};
  });
  std::sort(entries.begin(), entries.end());
  Table<Plane_id, Plane_id> first(planes.size());
  for_each_run(
      entries, [](const Entry& a, const Entry& b) { return a.first == b.first; },
      [&](Span<Entry> run) {
        for (const Entry& entry : run) {
          first[entry.second] =
              std::find_if(run.begin(), run.end(), [&](const Entry& earlier) {
                return are_coplanar(points, planes[earlier.second], planes[entry.second]);
              })->second;
        }
      });
  return first;
}

}  // namespace

Planar_graphs find_planar_graphs(const Skeleton& skeleton, Monitor& monitor) {
  const Patches patches = find_patches(skeleton, monitor);
  const Table<Plane_id, Plane_id> first = match_planes(skeleton.points, patches.planes, monitor);
  const Lists<Plane_id, Plane_id> members(first.size(), [&](auto add) {
    for (const Plane_id patch : first.ids()) add(first[patch], patch);
  });
  Planar_graphs graphs;
  std::vector<Edge> edges;
  for (const Plane_id leader : first.ids()) {
    edges.clear();
    for (const Plane_id patch : members[leader]) {
      edges.insert(edges.end(), patches.edges[patch].begin(), patches.edges[patch].end());
    }
    sort_unique(edges);
    if (edges.size() < 3) continue;
    graphs.planes.add(patches.planes[leader]);
    graphs.edges.add(edges);
  }
  return graphs;
}

}  // namespace CGAL::Solid_reconstruction::internal
