// SPDX-License-Identifier: GPL-3.0-or-later
// From the lines of a sketch to its vertices and edges.
#include "complex/input_checks.h"
#include "geometry/incidence.h"
#include "geometry/overlay.h"
#include "geometry/predicates.h"
#include "geometry/welding.h"
#include "sketch/Sketch_graph.h"
#include "support/Diagnostic_kind.h"
#include "views/Drawing.h"

#include <algorithm>
#include <map>
#include <utility>

namespace CGAL::Solid_reconstruction::internal {
namespace {

using Edge_data = Sketch_graph::Edge_data;

class Graph_builder {
public:
  Graph_builder(const Sketch& sketch, double tolerance, Monitor& monitor) : monitor_(monitor) {
    std::map<std::pair<Rational, Rational>, Vertex> ends;
    for (const Sketch::Line& line : sketch.lines) {
      for (const Drawn_point* end : {&line.from, &line.to}) ends[{end->u, end->v}];
    }
    std::vector<Point> places;
    std::vector<Vertex> vertices;
    for (auto& [place, vertex] : ends) {
      vertices.push_back(vertex = to_id<Vertex>(places.size()));
      places.emplace_back(place.first, place.second, 0);
    }
    points_ = Point_set(places);
    points_.set_tolerance(tolerance);
    const Table<Vertex, Vertex> leaders(tolerance > 0 ? weld(points_, vertices, monitor)
                                                      : vertices);
    for (const Vertex v : vertices)
      deviation_ = std::max(deviation_, distance(points_, v, leaders[v]));
    at_ = Table<Vertex, Neighbours>(vertices.size());
    for (const Sketch::Line& line : sketch.lines)
      add(line,
          {leaders[ends.at({line.from.u, line.from.v})], leaders[ends.at({line.to.u, line.to.v})]});
  }

  void join_pieces(bool also_at_crossings) {
    for (const Vertex v : at_.ids()) {
      std::vector<Vertex> to;
      for (const auto& [neighbour, edge] : at_[v]) to.push_back(neighbour);
      if (to.size() == 2 && continues(to[0], v, to[1])) join(to[0], v, to[1]);
      if (to.size() != 4 || !also_at_crossings) continue;
      for (std::size_t i = 1; i < 4; ++i) {
        std::swap(to[1], to[i]);
        if (!is_on(points_, {to[0], to[1]}, v) || !is_on(points_, {to[2], to[3]}, v)) continue;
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

  void add(const Sketch::Line& line, Segment ends) {
    if (ends[0] == ends[1]) return;
    if (line.role == Line_role::link) {
      links_.emplace(undirected(ends), line.origin);
      return;
    }
    Edge_data edge{ends, line.role, {}};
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
    kept.samples.insert(kept.samples.end(), edge.samples.begin(), edge.samples.end());
    at_[ends[0]][ends[1]] = at_[ends[1]][ends[0]] = &kept;
  }

  Edge_data take(Segment ends) {
    at_[ends[0]].erase(ends[1]);
    at_[ends[1]].erase(ends[0]);
    return std::move(edges_.extract(undirected(ends)).mapped());
  }

  // Two edges between the same vertices cannot both be straightened.
  bool continues(Vertex a, Vertex v, Vertex b) const {
    return is_on(points_, {a, b}, v) ||
           (at_[v].at(a)->role == Line_role::curve && at_[v].at(b)->role == Line_role::curve &&
            at_[a].count(b) == 0);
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
  Graph_builder builder(sketch, tolerance, monitor);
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
  if (sketch.lines.empty())
    return diagnostic_of(Diagnostic_kind::bad_input, "the sketch has no lines");
  if (sketch.lines.size() > most_lines)
    return diagnostic_of(Diagnostic_kind::bad_input,
                         "a sketch may have at most " + std::to_string(most_lines) + " lines");
  const std::optional<Diagnostic> fault = find_malformed(lines_of(sketch));
  return fault ? fault : find_bad_tolerance(options);
}

}  // namespace CGAL::Solid_reconstruction::internal
