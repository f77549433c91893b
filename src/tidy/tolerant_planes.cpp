// SPDX-License-Identifier: GPL-3.0-or-later
#include "tidy/tolerant_planes.h"

#include "complex/Patch_walk.h"
#include "fitting/Plane_fit.h"
#include "geometry/Slab.h"
#include "geometry/incidence.h"
#include "support/Disjoint_sets.h"

#include <algorithm>
#include <optional>

namespace CGAL::Solid_reconstruction::internal {
namespace {

Plane to_plane(const Point_set& points, const std::vector<Vertex>& members,
               const Fitted_plane& fit) {
  const auto [a, b, c] = widest_triangle(points, members);
  if (are_collinear(points, a, b, c)) throw Too_close(points.point(a));
  Plane plane = plane_through(points, a, b, c);
  plane.fit = std::make_shared<Fitted_plane>(fit.facing(plane.axis));
  return plane;
}

// The plane of a small corner is a poor guess at that of a large face. So it is fitted anew as the
// patch grows, and is tilted to reach a further vertex if all stay within the tolerance.
class Tolerant_flatness final : public Flatness {
public:
  explicit Tolerant_flatness(const Point_set& points) : points_(points) {}

  void begin(const Triangle& corner) override {
    const Vector<double>& origin = points_.approximate(corner[0]);
    const Vector<double> n =
        normal(origin, points_.approximate(corner[1]), points_.approximate(corner[2]));
    plane_ = {origin, {}, n * (1 / length(n))};
  }

  bool admits(Vertex v) const override { return distance_of(v) <= points_.tolerance(); }

  bool reconsider(const std::vector<Vertex>& members, const std::vector<Vertex>& refused) override {
    const Plane_fit fit(points_, members, plane_.normal);
    if (adopt(fit) &&
        std::any_of(refused.begin(), refused.end(), [&](Vertex v) { return admits(v); }))
      return true;
    // Those first that need the least tilt.
    candidates_.clear();
    for (const Vertex v : refused) {
      const double tilt = distance_of(v) / (1 + fit.leverage(points_.approximate(v)));
      if (tilt <= points_.tolerance()) candidates_.emplace_back(tilt, v);
    }
    sort_unique(candidates_);
    candidates_.resize(std::min<std::size_t>(candidates_.size(), 4));
    return std::any_of(candidates_.begin(), candidates_.end(), [&](const auto& candidate) {
      std::vector<Vertex> more = members;
      more.push_back(candidate.second);
      return adopt(Plane_fit(points_, more, plane_.normal));
    });
  }

  Plane plane(const std::vector<Vertex>& members) const override {
    return to_plane(points_, members, plane_);
  }

private:
  double distance_of(Vertex v) const { return std::abs(plane_.height(points_.approximate(v))); }

  bool adopt(const Plane_fit& fit) {
    if (fit.deviation() > points_.tolerance()) return false;
    plane_ = fit.plane();
    return true;
  }

  const Point_set& points_;
  Fitted_plane plane_;
  std::vector<std::pair<double, Vertex>> candidates_;
};

std::vector<Vertex> vertices_of(const Skeleton& skeleton, Span<const Edge> edges) {
  std::vector<Vertex> vertices;
  vertices.reserve(2 * edges.size());
  for (const Edge edge : edges)
    vertices.insert(vertices.end(), skeleton.edges[edge].ends.begin(),
                    skeleton.edges[edge].ends.end());
  sort_unique(vertices);
  return vertices;
}

// The rim of a hole is a patch of its own, too small to say much about its plane. So each patch,
// the large ones first, takes those that lie within its plane and its bounding box.
class Hole_finder {
public:
  Hole_finder(const Skeleton& skeleton, const Planar_graphs& patches)
      : skeleton_(skeleton),
        patches_(patches),
        sets_(patches.planes.size()),
        is_taken_(patches.planes.size(), false),
        by_first_edge_(skeleton.edges.size(), [&](auto add) {
          for (const Plane_id patch : patches.planes.ids()) add(patches.edges[patch][0], patch);
        }) {}

  Table<Plane_id, Plane_id> run(Monitor& monitor) {
    std::vector<std::pair<double, Plane_id>> order;
    for (const Plane_id patch : patches_.planes.ids()) {
      const Triangle& corners = patches_.planes[patch].corners;
      order.emplace_back(-std::max(distance(skeleton_.points, corners[0], corners[1]),
                                   distance(skeleton_.points, corners[0], corners[2])),
                         patch);
    }
    std::sort(order.begin(), order.end());
    const std::shared_ptr<const Segment_tree> tree = skeleton_.edge_tree(monitor);
    // Patches search in batches that double, so that few search which an earlier one takes.
    using Taking = std::pair<Plane_id, Plane_id>;
    for (std::size_t first = 0; first < order.size(); first = 2 * first + 1) {
      const auto search = [&](std::size_t i, std::vector<Taking>& found) {
        const Plane_id patch = order[first + i].second;
        if (is_taken_[patch]) return;
        for (const Plane_id hole : holes_of(patch, *tree)) found.emplace_back(patch, hole);
      };
      for (const auto& [patch, hole] :
           monitor.collect<Taking>(std::min(first + 1, order.size() - first), search)) {
        if (is_taken_[patch]) continue;
        is_taken_[hole] = true;
        sets_.unite(patch, hole);
      }
    }
    Table<Plane_id, Plane_id> leaders;
    for (const Plane_id patch : patches_.planes.ids()) leaders.add(sets_.find(patch));
    return leaders;
  }

private:
  std::vector<Plane_id> holes_of(Plane_id patch, const Segment_tree& tree) const {
    const std::vector<Vertex> own = vertices_of(skeleton_, patches_.edges[patch]);
    const Triangle& corners = patches_.planes[patch].corners;
    return own.size() == 3 ? holes_within(Probe(skeleton_.points, corners), patch, own, tree)
                           : holes_within(Slab(skeleton_.points, corners, own), patch, own, tree);
  }

  template <class Shape>
  std::vector<Plane_id> holes_within(const Shape& shape, Plane_id patch,
                                     const std::vector<Vertex>& own,
                                     const Segment_tree& tree) const {
    const Point_set& points = skeleton_.points;
    const Fitted_plane& plane = *patches_.planes[patch].fit;
    const auto is_within = [&](Edge edge) {
      return std::all_of(
          skeleton_.edges[edge].ends.begin(), skeleton_.edges[edge].ends.end(), [&](Vertex v) {
            return std::abs(plane.height(points.approximate(v))) <= points.tolerance() &&
                   shape.box().contains(points.approximate(v)) &&
                   !std::binary_search(own.begin(), own.end(), v);
          });
    };
    std::vector<Plane_id> holes;
    tree.search(shape, [&](std::size_t edge) {
      if (!is_within(to_id<Edge>(edge))) return;
      for (const Plane_id other : by_first_edge_[to_id<Edge>(edge)]) {
        if (std::all_of(patches_.edges[other].begin(), patches_.edges[other].end(), is_within))
          holes.push_back(other);
      }
    });
    return holes;
  }

  const Skeleton& skeleton_;
  const Planar_graphs& patches_;
  Disjoint_sets<Plane_id> sets_;
  Table<Plane_id, bool> is_taken_;
  Lists<Edge, Plane_id> by_first_edge_;
};

// Fits the plane of a merged graph anew if it must, and returns how far its vertices are from it.
double settle(const Skeleton& skeleton, Span<const Edge> edges, Plane& plane) {
  const Point_set& points = skeleton.points;
  const std::vector<Vertex> vertices = vertices_of(skeleton, edges);
  double deviation = 0;
  for (const Vertex v : vertices)
    deviation = std::max(deviation, std::abs(plane.fit->height(points.approximate(v))));
  Fitted_plane best = *plane.fit;
  if (const Plane_fit fit(points, vertices, best.normal); fit.deviation() < deviation) {
    best = fit.plane();
    deviation = fit.deviation();
  }
  if (deviation > points.tolerance()) throw Too_close(points.point(vertices[0]));
  plane = to_plane(points, vertices, best);
  return deviation;
}

}  // namespace

Planar_graphs find_planes_of(const Skeleton& skeleton, Monitor& monitor) {
  if (skeleton.points.is_exact()) return find_planar_graphs(skeleton, monitor);
  Tolerant_flatness flatness(skeleton.points);
  const Planar_graphs patches = find_patches(skeleton, flatness, monitor);
  Planar_graphs graphs = merge_patches(patches, Hole_finder(skeleton, patches).run(monitor));
  std::vector<double> deviations(graphs.planes.size());
  monitor.for_each(deviations.size(), [&](std::size_t i) {
    deviations[i] =
        settle(skeleton, graphs.edges[to_id<Plane_id>(i)], graphs.planes[to_id<Plane_id>(i)]);
  });
  for (const double deviation : deviations)
    graphs.deviation = std::max(graphs.deviation, deviation);
  return graphs;
}

}  // namespace CGAL::Solid_reconstruction::internal
