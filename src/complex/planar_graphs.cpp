// SPDX-License-Identifier: GPL-3.0-or-later
#include "complex/planar_graphs.h"

#include "complex/Patch_walk.h"

#include <algorithm>
#include <utility>

namespace CGAL::Solid_reconstruction::internal {
namespace {

class Exact_flatness final : public Flatness {
public:
  explicit Exact_flatness(const Point_set& points) : points_(points) {}

  void begin(const Triangle& corner) override { corner_ = corner; }
  bool admits(Vertex v) const override {
    return side(points_, corner_[0], corner_[1], corner_[2], v) == ZERO;
  }
  bool reconsider(const std::vector<Vertex>& /*members*/,
                  const std::vector<Vertex>& /*refused*/) override {
    return false;
  }
  Plane plane(const std::vector<Vertex>& /*members*/) const override {
    return plane_through(points_, corner_[0], corner_[1], corner_[2]);
  }

private:
  const Point_set& points_;
  Triangle corner_{};
};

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
  Exact_flatness flatness(skeleton.points);
  const Planar_graphs patches = find_patches(skeleton, flatness, monitor);
  return merge_patches(patches, match_planes(skeleton.points, patches.planes, monitor));
}

}  // namespace CGAL::Solid_reconstruction::internal
