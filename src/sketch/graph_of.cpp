// SPDX-License-Identifier: GPL-3.0-or-later
// From the lines of a sketch to its vertices and edges.
#include "complex/input_checks.h"
#include "geometry/incidence.h"
#include "geometry/overlay.h"
#include "geometry/predicates.h"
#include "sketch/Sketch_graph.h"
#include "sketch/Welded_lines.h"
#include "sketch/straighten.h"
#include "support/Diagnostic_kind.h"
#include "views/View_graph.h"

#include <algorithm>
#include <map>
#include <utility>

namespace CGAL::Solid_reconstruction::internal {
namespace {

using Edge_data = Sketch_graph::Edge_data;

class Graph_builder {
public:
  Graph_builder(const Straightened& straight, double tolerance, Monitor& monitor)
      : monitor_(monitor) {
    Welded_lines lines(straight.sketch, tolerance, monitor);
    points_ = std::move(lines.points);
    deviation_ = lines.deviation;
    at_ = Table<Vertex, Neighbours>(points_.size());
    for (std::size_t i = 0; i < lines.ends.size(); ++i)
      add(straight.sketch.lines[i], lines.ends[i], straight.courses[i]);
  }

  void join_pieces(bool also_at_crossings) {
    for (const Vertex v : at_.ids()) {
      std::vector<Vertex> to;
      for (const auto& [neighbour, edge] : at_[v]) to.push_back(neighbour);
      if (to.size() == 2 && continues(to[0], v, to[1])) join(to[0], v, to[1]);
      if (to.size() != 4 || !also_at_crossings) continue;
      for (std::size_t i = 1; i < 4; ++i) {
        std::swap(to[1], to[i]);
        if (!continues(to[0], v, to[1]) || !continues(to[2], v, to[3])) continue;
        join(to[0], v, to[1]);
        join(to[2], v, to[3]);
        break;
      }
    }
  }

  void cut_at_vertices() {
    for (const Vertex v : at_.ids()) {
      monitor_.check();
      if (at_[v].empty()) continue;
      std::vector<Segment> through;
      for (const auto& [ends, edge] : edges_) {
        if (edge.role != Line_role::curve && ends[0] != v && ends[1] != v &&
            is_on(points_, ends, v))
          through.push_back(ends);
      }
      for (const Segment ends : through) cut(ends, v);
    }
  }

  Sketch_graph finish() && {
    std::vector<Vertex> kept;
    Table<Vertex, Vertex> renumbered(at_.size(), none<Vertex>);
    const auto keep = [&](Vertex v) {
      if (renumbered[v] == none<Vertex>) {
        renumbered[v] = to_id<Vertex>(kept.size());
        kept.push_back(v);
      }
      return renumbered[v];
    };
    for (const Vertex v : at_.ids()) {
      if (!at_[v].empty()) keep(v);
    }
    Sketch_graph graph;
    graph.around = Table<Vertex, std::vector<Sketch_graph::Step>>(kept.size());
    for (auto& [ends, edge] : edges_) {
      edge.ends = {keep(ends[0]), keep(ends[1])};
      graph.add_edge(std::move(edge));
    }
    for (const auto& [ends, origin] : links_)
      graph.links.push_back({{keep(ends[0]), keep(ends[1])}, origin});
    graph.points = points_.subset(kept);
    graph.deviation = deviation_;
    return graph;
  }

private:
  using Neighbours = std::map<Vertex, const Edge_data*>;

  void add(const Sketch::Line& line, Segment ends, const Drawn_course& course) {
    if (ends[0] == ends[1]) return;
    if (line.role == Line_role::link) {
      links_.emplace(undirected(ends), line.origin);
      return;
    }
    Edge_data edge{ends, line.role, {}};
    const double scale = nearest_double(points_.scale());
    for (const Place& place : course.places) edge.course.push_back(place * scale);
    for (const auto& [place, is_hidden] : course.samples)
      edge.samples.push_back({place * scale, is_hidden});
    if (line.type != Line_type::unknown && line.role == Line_role::edge)
      edge.samples.push_back({(points_.approximate(ends[0]) + points_.approximate(ends[1])) * 0.5,
                              line.type == Line_type::hidden});
    insert(std::move(edge));
  }

  // Edges with the same ends become one.
  void insert(Edge_data edge) {
    const Segment ends = undirected(edge.ends);
    Edge_data& kept = edges_.try_emplace(ends, Edge_data{ends, edge.role, {}}).first->second;
    kept.role = std::min(kept.role, edge.role);
    if (kept.role != Line_role::curve) edge.course.clear();
    if (edge.ends != ends) std::reverse(edge.course.begin(), edge.course.end());
    if (kept.role != Line_role::curve || kept.course.empty()) kept.course = std::move(edge.course);
    kept.samples.insert(kept.samples.end(), edge.samples.begin(), edge.samples.end());
    at_[ends[0]][ends[1]] = at_[ends[1]][ends[0]] = &kept;
  }

  Edge_data take(Segment ends) {
    at_[ends[0]].erase(ends[1]);
    at_[ends[1]].erase(ends[0]);
    return std::move(edges_.extract(undirected(ends)).mapped());
  }

  bool continues(Vertex a, Vertex v, Vertex b) const {
    return at_[v].at(a)->role != Line_role::curve && at_[v].at(b)->role != Line_role::curve &&
           is_on(points_, {a, b}, v);
  }

  void join(Vertex a, Vertex v, Vertex b) {
    for (const Vertex end : {a, b}) {
      Edge_data piece = take({v, end});
      piece.ends = {a, b};
      insert(std::move(piece));
    }
  }

  void cut(Segment ends, Vertex v) {
    const Edge_data whole = take(ends);
    const Vector<double>& place = points_.approximate(v);
    for (const Vertex end : ends) {
      Edge_data piece{{v, end}, whole.role, {}};
      for (const Sketch_graph::Sample& sample : whole.samples) {
        if (dot(sample.at - place, points_.approximate(end) - place) > 0)
          piece.samples.push_back(sample);
      }
      insert(std::move(piece));
    }
  }

  Monitor& monitor_;
  Point_set points_;
  std::map<Segment, Edge_data> edges_;
  std::map<Segment, std::size_t> links_;
  Table<Vertex, Neighbours> at_;
  double deviation_ = 0;
};

}  // namespace

Sketch_graph graph_of(const Sketch& sketch, double tolerance, Reading reading, Monitor& monitor) {
  Graph_builder builder(straighten(sketch, tolerance, monitor), tolerance, monitor);
  // First, since an edge that passes out of sight does so at a point of another.
  builder.join_pieces(reading.joins_crossings);
  if (reading.cuts_lines) builder.cut_at_vertices();
  Sketch_graph graph = std::move(builder).finish();
  graph.points.set_tolerance(tolerance);
  return graph;
}

Wire_frame lines_of(const Sketch& sketch) {
  return lines_of(View{"", {}, {sketch.lines.begin(), sketch.lines.end()}});
}

std::optional<Diagnostic> find_malformed(const Sketch& sketch, const Options& options) {
  constexpr std::size_t most_lines = 10'000;
  constexpr std::size_t most_curve_pieces = 50'000;
  if (sketch.lines.empty())
    return diagnostic_of(Diagnostic_kind::bad_input, "the sketch has no lines");
  const auto pieces = static_cast<std::size_t>(
      std::count_if(sketch.lines.begin(), sketch.lines.end(),
                    [](const Sketch::Line& line) { return line.role == Line_role::curve; }));
  if (sketch.lines.size() - pieces > most_lines || pieces > most_curve_pieces)
    return diagnostic_of(Diagnostic_kind::bad_input,
                         "a sketch may have at most " + std::to_string(most_lines) +
                             " lines, and " + std::to_string(most_curve_pieces) +
                             " pieces of curves");
  if (options.oblique && !(*options.oblique >= 0 && *options.oblique <= 10))
    return diagnostic_of(Diagnostic_kind::bad_input,
                         "the ratio of an oblique sketch must be from 0 to 10");
  const std::optional<Diagnostic> fault = find_malformed(lines_of(sketch));
  return fault ? fault : find_bad_tolerance(options);
}

}  // namespace CGAL::Solid_reconstruction::internal
