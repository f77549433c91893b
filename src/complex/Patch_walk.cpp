// SPDX-License-Identifier: GPL-3.0-or-later
// Trying every pair of edges at a vertex is quadratic in its degree, and so is looking through all
// its edges for each plane. Two rules avoid that.
//
// Vertices are ranked by degree, and a walk starts only between two rays that both lead to a higher
// rank. Every cycle has such a corner: its lowest.
//
// An exact walk that comes to a vertex of very high degree, a hub, goes on only along rays that
// lead to another hub. What lies beyond is walked from its own corners, and the patches are put
// together by their planes.

#include "complex/Patch_walk.h"

#include "geometry/incidence.h"

#include <algorithm>
#include <cstdint>

namespace CGAL::Solid_reconstruction::internal {
namespace {

constexpr std::size_t hub_degree = 32;

bool is_hub(const Skeleton& skeleton, Vertex v) { return skeleton.degree(v) > hub_degree; }

bool outranks(const Skeleton& skeleton, Vertex a, Vertex b) {
  return std::pair(skeleton.degree(a), a) > std::pair(skeleton.degree(b), b);
}

// For each dart, the vertex of highest rank on the straight run that it begins, up to the first
// hub.
Table<Dart, Vertex> find_reach(const Skeleton& skeleton, Monitor& monitor) {
  Table<Dart, Dart> straight_on(2 * skeleton.edges.size(), none<Dart>);
  monitor.for_each(skeleton.points.size(), [&](std::size_t v) {
    const Span<const Dart> darts = skeleton.darts_from[to_id<Vertex>(v)];
    for (std::size_t i = 0; i < darts.size() && darts.size() <= hub_degree; ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        if (!skeleton.is_straight(darts[i], darts[j])) continue;
        straight_on[reverse(darts[i])] = darts[j];
        straight_on[reverse(darts[j])] = darts[i];
      }
    }
  });
  Table<Dart, Vertex> reach(straight_on.size(), none<Vertex>);
  std::vector<Dart> run;
  for (const Dart first : reach.ids()) {
    for (Dart dart = first; dart != none<Dart> && reach[dart] == none<Vertex>;
         dart = straight_on[dart]) {
      reach[dart] = skeleton.target(dart);
      run.push_back(dart);
    }
    for (; !run.empty(); run.pop_back()) {
      const Dart onward = straight_on[run.back()];
      if (onward != none<Dart> && outranks(skeleton, reach[onward], reach[run.back()]))
        reach[run.back()] = reach[onward];
    }
  }
  return reach;
}

class Patch_walk {
public:
  Patch_walk(const Skeleton& skeleton, Flatness& flatness, Monitor& monitor)
      : skeleton_(skeleton),
        flatness_(flatness),
        monitor_(monitor),
        reach_(find_reach(skeleton, monitor)),
        ways_(skeleton.points.size(),
              [&](auto add) {
                for (const Dart dart : reach_.ids()) {
                  if (!stops_walks(skeleton.source(dart)) || is_hub(skeleton, reach_[dart]))
                    add(skeleton.source(dart), dart);
                }
              }),
        vertex_visit_(skeleton.points.size(), 0),
        edge_visit_(skeleton.edges.size(), 0),
        last_entry_(skeleton.edges.size(), no_entry) {}

  Planar_graphs run() && {
    std::vector<Dart> rays;
    std::size_t tries = 0;
    for (const Vertex v : skeleton_.points.ids()) {
      rays.clear();
      for (const Dart dart : ways_[v]) {
        // Ranks are not followed through a hub, so between hubs they do not count.
        if (is_hub(skeleton_, reach_[dart]) || outranks(skeleton_, reach_[dart], v))
          rays.push_back(dart);
      }
      for (std::size_t i = 0; i < rays.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
          monitor_.check_sometimes(++tries);
          if (!share_a_patch(edge_of(rays[i]), edge_of(rays[j])) &&
              !skeleton_.is_straight(rays[i], rays[j]))
            walk(rays[j], rays[i]);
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

  // Fitted planes cannot be matched by their equations, so under a tolerance a walk goes on.
  bool stops_walks(Vertex v) const { return is_hub(skeleton_, v) && skeleton_.points.is_exact(); }

  bool share_a_patch(Edge a, Edge b) const {
    for (std::uint32_t i = last_entry_[a], j = last_entry_[b]; i != no_entry && j != no_entry;) {
      if (entries_[i].walk == entries_[j].walk) return true;
      std::uint32_t& later = entries_[i].walk > entries_[j].walk ? i : j;
      later = entries_[later].earlier;
    }
    return false;
  }

  void take(Vertex v) {
    vertex_visit_[v] = walk_;
    members_.push_back(v);
  }

  void spread_from(Vertex v) {
    for (const Dart dart : ways_[v]) {
      if (edge_visit_[edge_of(dart)] == walk_) continue;
      const Vertex onward = skeleton_.target(dart);
      if (vertex_visit_[onward] != walk_ && !flatness_.admits(onward)) {
        refused_.push_back(onward);
        continue;
      }
      if (vertex_visit_[onward] != walk_) take(onward);
      edge_visit_[edge_of(dart)] = walk_;
      edges_.push_back(edge_of(dart));
    }
  }

  void walk(Dart first, Dart second) {
    const Triangle corner{skeleton_.source(first), skeleton_.target(first),
                          skeleton_.target(second)};
    ++walk_;
    edges_.clear();
    members_.clear();
    refused_.clear();
    flatness_.begin(corner);
    for (const Vertex v : corner) take(v);
    for (std::size_t done = 0;;) {
      while (done < members_.size()) spread_from(members_[done++]);
      if (!flatness_.reconsider(members_, refused_)) break;
      for (const Vertex v : refused_) {
        if (vertex_visit_[v] != walk_ && flatness_.admits(v)) take(v);
      }
      erase_where(refused_, [&](Vertex v) { return vertex_visit_[v] == walk_; });
    }
    if (edges_.size() > 2) remember_walk();
    const auto ends =
        std::count_if(members_.begin(), members_.end(), [&](Vertex v) { return stops_walks(v); });
    if (edges_.size() >= members_.size() || ends >= 2) {
      patches_.planes.add(flatness_.plane(members_));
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
  Flatness& flatness_;
  Monitor& monitor_;
  Table<Dart, Vertex> reach_;
  Lists<Vertex, Dart> ways_;  // The darts by which a walk may leave a vertex.
  Table<Vertex, std::uint32_t> vertex_visit_;
  Table<Edge, std::uint32_t> edge_visit_;
  Table<Edge, std::uint32_t> last_entry_;
  std::vector<Entry> entries_;
  std::uint32_t walk_ = 0;
  std::vector<Vertex> members_, refused_;
  std::vector<Edge> edges_;
  Planar_graphs patches_;
};

}  // namespace

Planar_graphs find_patches(const Skeleton& skeleton, Flatness& flatness, Monitor& monitor) {
  return Patch_walk(skeleton, flatness, monitor).run();
}

Planar_graphs merge_patches(const Planar_graphs& patches,
                            const Table<Plane_id, Plane_id>& leaders) {
  const Lists<Plane_id, Plane_id> members(leaders.size(), [&](auto add) {
    for (const Plane_id patch : leaders.ids()) add(leaders[patch], patch);
  });
  Planar_graphs graphs;
  graphs.planes.reserve(leaders.size());
  std::vector<Edge> edges;
  for (const Plane_id leader : leaders.ids()) {
    edges.clear();
    for (const Plane_id patch : members[leader])
      edges.insert(edges.end(), patches.edges[patch].begin(), patches.edges[patch].end());
    sort_unique(edges);
    if (edges.size() < 3) continue;
    graphs.planes.add(patches.planes[leader]);
    graphs.edges.add(edges);
  }
  return graphs;
}

}  // namespace CGAL::Solid_reconstruction::internal
