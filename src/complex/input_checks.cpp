// SPDX-License-Identifier: GPL-3.0-or-later
#include "complex/input_checks.h"

#include "geometry/constructions.h"
#include "geometry/overlay.h"
#include "geometry/predicates.h"

#include <algorithm>
#include <tuple>

namespace CGAL::Solid_reconstruction::internal {
namespace {

using Edge_data = Skeleton::Edge_data;

// Renumbers the points in use in lexicographic order, and keeps the strongest of equal edges.
Skeleton canonical(const Point_set& points, std::vector<Edge_data> edges) {
  Table<Vertex, bool> is_used(points.size(), false);
  erase_where(edges, [&](const Edge_data& e) {
    return compare_xyz(points, e.ends[0], e.ends[1]) == EQUAL;
  });
  for (const Edge_data& edge : edges) is_used[edge.ends[0]] = is_used[edge.ends[1]] = true;
  std::vector<Vertex> used;
  for (const Vertex v : points.ids()) {
    if (is_used[v]) used.push_back(v);
  }
  sort_xyz(points, used);

  Table<Vertex, Vertex> renumbered(points.size());
  std::vector<Vertex> distinct;
  for (const Vertex v : used) {
    if (distinct.empty() || compare_xyz(points, distinct.back(), v) != EQUAL) distinct.push_back(v);
    renumbered[v] = to_id<Vertex>(distinct.size() - 1);
  }
  for (Edge_data& edge : edges)
    edge.ends = undirected({renumbered[edge.ends[0]], renumbered[edge.ends[1]]});

  Lists<Vertex, Edge_data> by_source(distinct.size(), [&](auto add) {
    for (const Edge_data& edge : edges) add(edge.ends[0], edge);
  });
  Skeleton skeleton;
  skeleton.points = points.subset(distinct);
  skeleton.edges.reserve(edges.size());
  for (const Vertex v : by_source.ids()) {
    Span<Edge_data> list = by_source.edit(v);
    std::sort(list.begin(), list.end(), [](const Edge_data& a, const Edge_data& b) {
      return std::tie(a.ends[1], a.role, a.line) < std::tie(b.ends[1], b.role, b.line);
    });
    for (std::size_t i = 0; i < list.size(); ++i) {
      if (i == 0 || list[i].ends[1] != list[i - 1].ends[1]) skeleton.edges.add(list[i]);
    }
  }
  skeleton.reindex();
  return skeleton;
}

Skeleton cut_where_edges_meet(Skeleton skeleton, Monitor& monitor) {
  skeleton.cached_tree = skeleton.edge_tree(monitor);
  const std::vector<Piece> pieces =
      overlay(skeleton.points, skeleton.segments(), *skeleton.cached_tree, monitor);
  if (pieces.size() == skeleton.edges.size()) return skeleton;
  std::vector<Edge_data> edges;
  edges.reserve(pieces.size());
  for (const Piece& piece : pieces) {
    edges.push_back(skeleton.edges[to_id<Edge>(piece.segment)]);
    edges.back().ends = piece.ends;
  }
  return canonical(skeleton.points, std::move(edges));
}

Skeleton join_straight_runs(Skeleton skeleton) {
  Table<Vertex, bool> is_passed(skeleton.points.size(), false);
  for (const Vertex v : skeleton.points.ids()) {
    const Span<const Dart> darts = skeleton.darts_from[v];
    is_passed[v] =
        darts.size() == 2 &&
        skeleton.edges[edge_of(darts[0])].role == skeleton.edges[edge_of(darts[1])].role &&
        are_collinear(skeleton.points, skeleton.target(darts[0]), v, skeleton.target(darts[1]));
  }
  if (std::find(is_passed.begin(), is_passed.end(), true) == is_passed.end()) return skeleton;
  std::vector<Edge_data> edges;
  for (Edge_data edge : skeleton.edges) {
    if (is_passed[edge.ends[0]]) continue;
    // A run goes on in lexicographic order, so by the later of the two edges.
    while (is_passed[edge.ends[1]])
      edge.ends[1] = skeleton.target(skeleton.darts_from[edge.ends[1]][1]);
    edges.push_back(edge);
  }
  return canonical(skeleton.points, std::move(edges));
}

}  // namespace

std::optional<Diagnostic> find_malformed(const std::vector<Point>& points) {
  for (std::size_t i = 0; i < points.size(); ++i) {
    for (const Rational* coordinate : {&points[i].x, &points[i].y, &points[i].z}) {
      if (sgn(coordinate->get_den()) > 0) continue;
      return Diagnostic{"bad_input",
                        "point " + std::to_string(i) + " has a denominator that is not positive",
                        {},
                        {}};
    }
  }
  return std::nullopt;
}

std::optional<Diagnostic> find_malformed(const Wire_frame& wire_frame) {
  for (std::size_t i = 0; i < wire_frame.edges.size(); ++i) {
    const std::size_t last = std::max(wire_frame.edges[i].source, wire_frame.edges[i].target);
    if (last < wire_frame.vertices.size()) continue;
    return Diagnostic{"bad_input",
                      "edge " + std::to_string(i) + " ends at vertex " + std::to_string(last) +
                          ", but there are only " + std::to_string(wire_frame.vertices.size()),
                      {},
                      {}};
  }
  return find_malformed(wire_frame.vertices);
}

Raw_edges raw_edges_of(const Wire_frame& wire_frame) {
  Raw_edges raw{Point_set(wire_frame.vertices), {}};
  raw.edges.reserve(wire_frame.edges.size());
  for (const auto& [source, target, kind, line] : wire_frame.edges) {
    raw.edges.push_back(
        {{to_id<Vertex>(source), to_id<Vertex>(target)}, static_cast<Role>(kind), line});
  }
  return raw;
}

Skeleton make_skeleton(Raw_edges raw, Monitor& monitor) {
  Skeleton merged = canonical(raw.points, std::move(raw.edges));
  monitor.check();
  return join_straight_runs(cut_where_edges_meet(std::move(merged), monitor));
}

}  // namespace CGAL::Solid_reconstruction::internal
