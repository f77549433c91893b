// SPDX-License-Identifier: GPL-3.0-or-later
#include "complex/input_checks.h"

#include "fitting/Curve_evaluator.h"
#include "fitting/margins.h"
#include "geometry/clearance.h"
#include "geometry/constructions.h"
#include "geometry/incidence.h"
#include "geometry/overlay.h"
#include "geometry/predicates.h"
#include "support/Diagnostic_kind.h"

#include <algorithm>
#include <tuple>

namespace CGAL::Solid_reconstruction::internal {

using Edge_data = Skeleton::Edge_data;

Skeleton merge_duplicates(Raw_edges raw) {
  const Point_set& points = raw.points;
  std::vector<Edge_data>& edges = raw.edges;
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
  skeleton.origin_name = raw.origin_name;
  skeleton.deviation = raw.deviation;
  skeleton.edges.reserve(edges.size());
  for (const Vertex v : by_source.ids()) {
    Span<Edge_data> list = by_source.edit(v);
    std::sort(list.begin(), list.end(), [](const Edge_data& a, const Edge_data& b) {
      return std::tie(a.ends[1], a.role, a.provenance) < std::tie(b.ends[1], b.role, b.provenance);
    });
    for (std::size_t i = 0; i < list.size(); ++i) {
      if (i == 0 || list[i].ends[1] != list[i - 1].ends[1]) skeleton.edges.add(list[i]);
    }
  }
  skeleton.reindex();
  return skeleton;
}

void find_clearance(Skeleton& skeleton, Monitor& monitor) {
  skeleton.cached_tree = skeleton.edge_tree(monitor);
  const double gap = margin::clearance * skeleton.points.magnitude();
  if (are_clear(skeleton.points, skeleton.segments(), *skeleton.cached_tree, gap, monitor))
    skeleton.clearance = gap;
}

bool cut_where_edges_meet(Skeleton& skeleton, Monitor& monitor) {
  if (skeleton.is_clear()) return false;
  skeleton.cached_tree = skeleton.edge_tree(monitor);
  const std::vector<Piece> pieces =
      overlay(skeleton.points, skeleton.segments(), *skeleton.cached_tree, monitor);
  if (pieces.size() == skeleton.edges.size()) return false;
  Raw_edges raw{std::move(skeleton.points), {}, skeleton.origin_name, skeleton.deviation};
  raw.edges.reserve(pieces.size());
  for (const Piece& piece : pieces) {
    const Edge_data& whole = skeleton.edges[to_id<Edge>(piece.segment)];
    raw.edges.push_back({piece.ends, whole.role, whole.provenance});
    if (!raw.points.is_exact())
      raw.deviation =
          std::max(raw.deviation, distance_to_line(raw.points, whole.ends, piece.ends[0]));
  }
  skeleton = merge_duplicates(std::move(raw));
  return true;
}

Skeleton join_straight_runs(Skeleton skeleton) {
  const auto is_passed = [&](Vertex v) {
    const Span<const Dart> darts = skeleton.darts_from[v];
    return darts.size() == 2 &&
           skeleton.edges[edge_of(darts[0])].role == skeleton.edges[edge_of(darts[1])].role &&
           skeleton.is_straight(darts[0], darts[1]);
  };
  std::optional<Raw_edges> raw;
  std::vector<Dart> run;
  for (const Dart first : Ids<Dart>(2 * skeleton.edges.size())) {
    if (!is_passed(skeleton.target(first)) || is_passed(skeleton.source(first))) continue;
    for (run = {first}; is_passed(skeleton.target(run.back()));) {
      const Span<const Dart> ways = skeleton.darts_from[skeleton.target(run.back())];
      run.push_back(ways[ways[0] == reverse(run.back()) ? 1 : 0]);
    }
    // Under a tolerance, many bends that are each too slight to see can add up to a curve.
    const Segment chord{skeleton.source(first), skeleton.target(run.back())};
    const auto is_on_chord = [&](Dart dart) {
      return is_on(skeleton.points, chord, skeleton.source(dart));
    };
    if (chord[0] >= chord[1] || !std::all_of(run.begin() + 1, run.end(), is_on_chord)) continue;
    if (!raw) raw = raw_edges_of(skeleton);
    for (const Dart dart : run) {
      raw->edges[number(edge_of(dart))].ends = chord;
      if (!raw->points.is_exact())
        raw->deviation =
            std::max(raw->deviation, distance_to_line(raw->points, chord, skeleton.source(dart)));
    }
  }
  if (raw) skeleton = merge_duplicates(std::move(*raw));
  return skeleton;
}

std::optional<Diagnostic> find_bad_tolerance(const Options& options) {
  if (options.chord && !(*options.chord > 0))
    return diagnostic_of(Diagnostic_kind::bad_input, "the chord error must be above 0");
  if (!options.tolerance || (*options.tolerance >= 0 && std::isfinite(*options.tolerance)))
    return std::nullopt;
  return diagnostic_of(Diagnostic_kind::bad_input,
                       "the tolerance must be a number that is not negative");
}

std::optional<Diagnostic> find_malformed(const std::vector<Point>& points) {
  for (std::size_t i = 0; i < points.size(); ++i) {
    for (const Rational* coordinate : {&points[i].x, &points[i].y, &points[i].z}) {
      if (sgn(coordinate->get_den()) > 0) continue;
      return diagnostic_of(
          Diagnostic_kind::bad_input,
          "point " + std::to_string(i) + " has a denominator that is not positive");
    }
  }
  return std::nullopt;
}

std::optional<Diagnostic> find_malformed(const Wire_frame& wire_frame) {
  for (std::size_t i = 0; i < wire_frame.edges.size(); ++i) {
    const std::size_t last = std::max(wire_frame.edges[i].source, wire_frame.edges[i].target);
    if (last < wire_frame.vertices.size()) continue;
    return diagnostic_of(Diagnostic_kind::bad_input,
                         "edge " + std::to_string(i) + " ends at vertex " + std::to_string(last) +
                             ", but there are only " + std::to_string(wire_frame.vertices.size()));
  }
  for (std::size_t i = 0; i < wire_frame.curves.size(); ++i) {
    if (const std::optional<std::string> fault = find_fault(wire_frame.curves[i]))
      return diagnostic_of(Diagnostic_kind::bad_input, "curve " + std::to_string(i) + " " + *fault);
  }
  return find_malformed(wire_frame.vertices);
}

Raw_edges raw_edges_of(const Wire_frame& wire_frame) {
  Raw_edges raw{Point_set(wire_frame.vertices), {}, wire_frame.origin_name};
  raw.edges.reserve(wire_frame.edges.size());
  for (const auto& [source, target, kind, origin] : wire_frame.edges) {
    raw.edges.push_back({{to_id<Vertex>(source), to_id<Vertex>(target)},
                         static_cast<Role>(kind),
                         from_file_line(origin)});
  }
  return raw;
}

Raw_edges raw_edges_of(const Skeleton& skeleton) {
  return {skeleton.points,
          {skeleton.edges.begin(), skeleton.edges.end()},
          skeleton.origin_name,
          skeleton.deviation};
}

Skeleton cut_and_join(Skeleton merged, Monitor& monitor) {
  cut_where_edges_meet(merged, monitor);
  return join_straight_runs(std::move(merged));
}

}  // namespace CGAL::Solid_reconstruction::internal
