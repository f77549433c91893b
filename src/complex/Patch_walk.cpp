// SPDX-License-Identifier: GPL-3.0-or-later
// Trying every pair of edges at a vertex is quadratic in its degree, and so is looking through all
// its edges for each plane. Two rules avoid that.
//
// Vertices are ranked by degree, and a walk starts only between two rays that both lead to a higher
// rank. Every cycle has such a corner: its lowest.
//
// A walk that comes to a vertex of very high degree, a hub, goes on only along rays that lead to
// another hub. What lies beyond is walked from its own corners, and the patches are put together by
// their planes.

#include "complex/Patch_walk.h"

#include <algorithm>
#include <cstdint>

namespace CGAL::Solid_reconstruction::internal {
namespace {

constexpr std::size_t hub_degree = 32;

class Patch_walk {
public:
  explicit Patch_walk(const Skeleton& skeleton)
      : skeleton_(skeleton),
        reach_(2 * skeleton.edges.size()),
        vertex_visit_(skeleton.points.size(), 0),
        edge_visit_(skeleton.edges.size(), 0),
        last_entry_(skeleton.edges.size(), no_entry) {
    find_reach();
    ways_ = Lists<Vertex, Dart>(skeleton.points.size(), [&](auto add) {
      for (const Dart dart : reach_.ids()) {
        const Vertex v = skeleton.source(dart);
        if (!is_hub(v) || is_hub(reach_[dart])) add(v, dart);
      }
    });
  }

  Patches run(Monitor& monitor) && {
    std::vector<Dart> rays;
    for (const Vertex v : skeleton_.points.ids()) {
      rays.clear();
      for (const Dart dart : ways_[v]) {
        if (outranks(reach_[dart], v)) rays.push_back(dart);
      }
      for (std::size_t i = 0; i < rays.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
          monitor.check_sometimes(++tries_);
          if (!share_a_patch(edge_of(rays[i]), edge_of(rays[j]))) walk(rays[j], rays[i]);
        }
      }
    }
    return std::move(patches_);
  }

private:
  static constexpr std::uint32_t no_entry = none<std::uint32_t>;

  // A link in the list of the walks that took an edge, latest first.
  struct Entry {
    std::uint32_t walk, earlier;
  };

  bool is_hub(Vertex v) const { return skeleton_.degree(v) > hub_degree; }

  bool outranks(Vertex a, Vertex b) const {
    return std::pair(skeleton_.degree(a), a) > std::pair(skeleton_.degree(b), b);
  }

  // Orders the lines through `v` by their slopes.
  Sign compare_lines(Vertex v, Dart a, Dart b) const {
    for (const Axis axis : {Axis::z, Axis::y, Axis::x}) {
      const Sign sign = turn(skeleton_.points, axis, v, skeleton_.target(a), skeleton_.target(b));
      // Seen along y, the slope dz/dx rises clockwise.
      if (sign != ZERO) return (is_forward(a) == is_forward(b)) == (axis == Axis::y) ? sign : -sign;
    }
    return EQUAL;
  }

  void find_reach() {
    Table<Dart, Dart> straight_on(reach_.size(), none<Dart>);
    std::vector<Dart> darts;
    for (const Vertex v : skeleton_.points.ids()) {
      darts.assign(skeleton_.darts_from[v].begin(), skeleton_.darts_from[v].end());
      std::sort(darts.begin(), darts.end(),
                [&](Dart a, Dart b) { return compare_lines(v, a, b) == SMALLER; });
      for (std::size_t i = 1; i < darts.size(); ++i) {
        if (is_forward(darts[i - 1]) == is_forward(darts[i]) ||
            compare_lines(v, darts[i - 1], darts[i]) != EQUAL)
          continue;
        straight_on[reverse(darts[i])] = darts[i - 1];
        straight_on[reverse(darts[i - 1])] = darts[i];
      }
    }
    const auto settle = [&](Dart dart) {
      reach_[dart] = skeleton_.target(dart);
      const Dart onward = straight_on[dart];
      if (onward != none<Dart> && outranks(reach_[onward], reach_[dart]))
        reach_[dart] = reach_[onward];
    };
    // Edges are in lexicographic order, and so in order along every line.
    const std::size_t count = skeleton_.edges.size();
    for (std::size_t e = 0; e < count; ++e) {
      settle(backward(to_id<Edge>(e)));
      settle(forward(to_id<Edge>(count - 1 - e)));
    }
  }

  bool share_a_patch(Edge a, Edge b) const {
    for (std::uint32_t i = last_entry_[a], j = last_entry_[b]; i != no_entry && j != no_entry;) {
      if (entries_[i].walk == entries_[j].walk) return true;
      std::uint32_t& later = entries_[i].walk > entries_[j].walk ? i : j;
      later = entries_[later].earlier;
    }
    return false;
  }

  void walk(Dart first, Dart second) {
    const Triangle corner{skeleton_.source(first), skeleton_.target(first),
                          skeleton_.target(second)};
    if (are_collinear(skeleton_.points, corner[0], corner[1], corner[2])) return;
    ++walk_;
    edges_.clear();
    vertices_.assign({corner[0]});
    vertex_visit_[corner[0]] = walk_;
    std::size_t hubs = 0;
    for (std::size_t i = 0; i < vertices_.size(); ++i) {
      if (is_hub(vertices_[i])) ++hubs;
      for (const Dart dart : ways_[vertices_[i]]) {
        if (edge_visit_[edge_of(dart)] == walk_) continue;
        const Vertex onward = skeleton_.target(dart);
        if (vertex_visit_[onward] != walk_) {
          if (side(skeleton_.points, corner[0], corner[1], corner[2], onward) != ZERO) continue;
          vertex_visit_[onward] = walk_;
          vertices_.push_back(onward);
        }
        edge_visit_[edge_of(dart)] = walk_;
        edges_.push_back(edge_of(dart));
      }
    }
    if (edges_.size() > 2) remember_walk();
    if (edges_.size() >= vertices_.size() || hubs >= 2) {
      patches_.planes.add(plane_through(skeleton_.points, corner[0], corner[1], corner[2]));
      patches_.edges.add(edges_);
    }
  }

  void remember_walk() {
    for (const Edge edge : edges_) {
      entries_.push_back({walk_, last_entry_[edge]});
      last_entry_[edge] = static_cast<std::uint32_t>(entries_.size() - 1);
    }
  }

  const Skeleton& skeleton_;
  Table<Dart, Vertex> reach_;  // The vertex of highest rank on the straight run that a dart begins.
  Lists<Vertex, Dart> ways_;   // The darts by which a walk may leave a vertex.
  Table<Vertex, std::uint32_t> vertex_visit_;
  Table<Edge, std::uint32_t> edge_visit_;
  Table<Edge, std::uint32_t> last_entry_;
  std::vector<Entry> entries_;
  std::uint32_t walk_ = 0;
  std::size_t tries_ = 0;
  std::vector<Vertex> vertices_;
  std::vector<Edge> edges_;
  Patches patches_;
};

}  // namespace

Patches find_patches(const Skeleton& skeleton, Monitor& monitor) {
  return Patch_walk(skeleton).run(monitor);
}

}  // namespace CGAL::Solid_reconstruction::internal
