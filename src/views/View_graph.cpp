// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/View_graph.h"

#include "complex/input_checks.h"
#include "fitting/Curve_evaluator.h"
#include "fitting/margins.h"
#include "geometry/incidence.h"
#include "geometry/predicates.h"
#include "support/Diagnostic_kind.h"
#include "support/Disjoint_sets.h"
#include "tidy/tidy_skeleton.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction::internal {
std::optional<std::string> find_fault(const Projection& projection,
                                      const std::vector<Drawn_point>& points) {
  std::vector<Point> all{projection.right, projection.up, flat(projection.offset)};
  for (const Drawn_point& point : points) all.push_back(flat(point));
  if (find_malformed(all)) return "has a number whose denominator is 0";
  if (is_zero(cross(to_vector(projection.right), to_vector(projection.up))))
    return "has a right and an up that are parallel";
  const double size = Camera(projection).magnification();
  if (!(size > 1 / margin::largest_factor && size < margin::largest_factor))
    return "has a right or an up of a length beyond 1e-30 to 1e30";
  return std::nullopt;
}

namespace {

std::optional<std::string> find_fault_of(const View& view) {
  std::vector<Drawn_point> points = view.detail ? view.detail->window : std::vector<Drawn_point>();
  if (view.detail && points.size() < 3) return "has a window of fewer than three points";
  for (const Drawn_line& line : view.lines) points.insert(points.end(), {line.from, line.to});
  if (view.cut) {
    for (const std::vector<Drawn_point>& polygon : view.cut->hatched)
      points.insert(points.end(), polygon.begin(), polygon.end());
    if (view.cut->window)
      points.insert(points.end(), view.cut->window->begin(), view.cut->window->end());
    points.push_back({view.cut->depth.value_or(0), 0});
  }
  if (auto fault = find_fault(view.projection, points)) return fault;
  for (const Drawn_curve& drawn : view.curves) {
    if (auto fault = find_fault(drawn.curve)) return "has a curve that " + *fault;
  }
  const auto has_length = [](const Drawn_line& line) { return line.from != line.to; };
  if (!view.detail && view.curves.empty() &&
      std::none_of(view.lines.begin(), view.lines.end(), has_length))
    return "has no lines";
  return std::nullopt;
}

}  // namespace

std::optional<Diagnostic> find_malformed(const Views& views) {
  std::vector<Vector<Rational>> directions;
  for (std::size_t i = 0; i < views.views.size() + views.sections.size(); ++i) {
    std::optional<std::string> fault;
    if (i < views.views.size()) {
      fault = find_fault_of(views.views[i]);
      if (const auto& prism = views.views[i].detail; !fault && prism && prism->least_depth &&
                                                     prism->greatest_depth &&
                                                     *prism->least_depth > *prism->greatest_depth)
        fault = "has a least depth beyond its greatest";
      if (!fault && !views.views[i].detail)
        directions.push_back(Camera(views.views[i].projection).towards_viewer());
    } else {
      const Section& section = views.sections[i - views.views.size()];
      std::vector<Drawn_point> points{{section.depth, 0}};
      for (const auto& polygon : section.hatched)
        points.insert(points.end(), polygon.begin(), polygon.end());
      fault = find_fault(section.projection, points);
    }
    if (fault)
      return diagnostic_of(Diagnostic_kind::bad_input, name_of(views, i) + " " + *fault, {}, {}, i);
  }
  if (std::all_of(directions.begin(), directions.end(),
                  [&](const auto& d) { return is_zero(cross(d, directions[0])); })) {
    return diagnostic_of(
        Diagnostic_kind::bad_input,
        "at least two views of the whole are needed, from directions that are not parallel");
  }
  return std::nullopt;
}

std::string name_of(const Views& views, std::size_t drawing) {
  const bool is_view = drawing < views.views.size();
  const std::size_t index = is_view ? drawing : drawing - views.views.size();
  const std::string& name = is_view ? views.views[index].name : views.sections[index].name;
  return (is_view ? "view " : "section ") +
         (name.empty() ? std::to_string(index) : '"' + name + '"');
}

Wire_frame lines_of(const View& view) {
  Wire_frame wire_frame;
  wire_frame.vertices.reserve(2 * view.lines.size());
  for (const Drawn_line& line : view.lines) {
    wire_frame.add_edge(flat(line.from), flat(line.to), static_cast<Edge_kind>(line.type));
    wire_frame.edges.back().origin = line.origin;
  }
  return wire_frame;
}

std::vector<Drawn_line> outline_of(const Section& section) {
  std::vector<Drawn_line> lines;
  for (const std::vector<Drawn_point>& polygon : section.hatched) {
    for (std::size_t i = 0; i < polygon.size(); ++i)
      lines.push_back({polygon[i], polygon[(i + 1) % polygon.size()]});
  }
  return lines;
}

View_graph::View_graph(const View& view, double tolerance, Monitor& monitor)
    : camera_(view.projection), skeleton_(merge_duplicates(raw_edges_of(lines_of(view)))) {
  skeleton_.points.set_tolerance(tolerance * camera_.magnification());
  skeleton_ = make_tidy(std::move(skeleton_), monitor);
  skeleton_.cached_tree = skeleton_.edge_tree(monitor);
  find_runs(monitor);
}

void View_graph::find_runs(Monitor& monitor) {
  Disjoint_sets<Edge> straight(skeleton_.edges.size());
  for (const Vertex v : skeleton_.points.ids()) {
    for (const Dart a : skeleton_.darts_from[v]) {
      monitor.check();
      for (const Dart b : skeleton_.darts_from[v]) {
        if (a < b && skeleton_.is_straight(a, b)) straight.unite(edge_of(a), edge_of(b));
      }
    }
  }
  const Point_set& points = skeleton_.points;
  for (const Edge edge : skeleton_.edges.ids()) {
    monitor.check_sometimes(number(edge));
    const Segment ends = skeleton_.edges[edge].ends;
    run_of_.add(straight.find(edge) == edge ? runs_.add(ends) : run_of_[straight.find(edge)]);
    Segment& run = runs_[run_of_[edge]];
    for (const Vertex v : ends) {
      if (compare_along(points, run, v, run[0]) == SMALLER) run[0] = v;
      if (compare_along(points, run, v, run[1]) == LARGER) run[1] = v;
    }
  }
  for (const Vertex v : points.ids()) {
    std::vector<Run> runs;
    for (const Dart dart : skeleton_.darts_from[v]) runs.push_back(run_of_[edge_of(dart)]);
    sort_unique(runs);
    runs_at_.add(runs);
    if (runs.size() > 1) corners_.push_back(v);
  }
}

bool View_graph::shows(Vertex a, Vertex b) const {
  return a == b || std::find_first_of(runs_at_[a].begin(), runs_at_[a].end(), runs_at_[b].begin(),
                                      runs_at_[b].end()) != runs_at_[a].end();
}

Vertex View_graph::corner_at(const Point& image, bool or_line) {
  Point_set& points = skeleton_.points;
  const Vector<Rational> place = points.scaled({image.x, image.y, 0});
  if (std::max(std::abs(place.at[0].get_d()), std::abs(place.at[1].get_d())) >
      points.magnitude() + 4 * points.tolerance())
    return none<Vertex>;
  const Vertex probe = points.add(place);
  Vertex found = none<Vertex>;
  std::vector<Run> runs;
  skeleton_.cached_tree->search(Probe(points, std::array{probe}), [&](std::size_t e) {
    const Segment ends = skeleton_.edges[to_id<Edge>(e)].ends;
    for (const Vertex v : ends) {
      const bool is_here = points.is_exact() ? compare_xyz(points, v, probe) == EQUAL
                                             : distance(points, v, probe) <= 2 * points.tolerance();
      if (is_here && (or_line || runs_at_[v].size() > 1)) found = std::min(found, v);
    }
    if (or_line && is_on(points, ends, probe)) runs = {run_of_[to_id<Edge>(e)]};
  });
  runs_at_.add(runs);
  return found == none<Vertex> && !runs.empty() ? probe : found;
}

}  // namespace CGAL::Solid_reconstruction::internal
