// SPDX-License-Identifier: GPL-3.0-or-later
#include <CGAL/Solid_reconstruction/from_sketch.h>

#include "engine/attempts.h"
#include "fitting/conversions.h"
#include "sketch/interpret.h"
#include "support/Diagnostic_kind.h"
#include "tidy/tolerances.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction {

using namespace internal;

namespace {

void add_curves(const Sketch_graph& graph, Interpretation& interpretation) {
  const double unit = graph.points.unscaled(1);
  for (const Sketch_graph::Edge_data& edge : graph.edges) {
    for (std::size_t i = 1; i + 1 < edge.course.size(); ++i) {
      const Point point = rounded(edge.course[i] * unit,
                                  margin::length_digits * diagonal(box_of(edge.course)) * unit);
      interpretation.curves[{number(edge.ends[0]), number(edge.ends[1])}].push_back(
          {point.x, point.y});
    }
  }
}

Sketch_faces conclude(Sketch_attempt& attempt, bool has_given_up, const Options& options,
                      Reconstruction& result) {
  Sketch_faces faces{{}, {}, attempt.covers.cycles_produced};
  for (const Vertex v : attempt.graph.around.ids()) {
    const Point point = attempt.graph.points.point(v);
    faces.vertices.push_back({point.x, point.y});
  }
  result.stage_counts = {faces.vertices.size(), attempt.graph.edges.size()};
  result.diagnostics = std::move(attempt.faults);
  result.relaxation.tolerance = attempt.tolerance;
  bool is_exact =
      attempt.reach == Sketch_attempt::Reach::solid ? attempt.covers.is_complete : !has_given_up;
  if (!is_exact)
    result.diagnostics.push_back(
        diagnostic_of(Diagnostic_kind::given_up,
                      "the search for faces was cut short, so some may have been missed; "
                      "--count-all searches to the end"));
  std::stable_sort(attempt.results.begin(), attempt.results.end(),
                   [](const auto& a, const auto& b) {
                     return std::pair(!a.second.solid, a.second.wrong_line_types) <
                            std::pair(!b.second.solid, b.second.wrong_line_types);
                   });
  for (auto& [interpretation, lifted] : attempt.results) {
    add_curves(attempt.graph, interpretation);
    faces.interpretations.push_back(std::move(interpretation));
    is_exact = is_exact && !lifted.is_undecided;
    if (!lifted.solid) continue;
    if (result.listed.empty()) {
      result.stage_counts = lifted.stage_counts;
      result.diagnostics.insert(result.diagnostics.end(), lifted.diagnostics.begin(),
                                lifted.diagnostics.end());
    }
    result.listed.push_back(*lifted.solid);
    result.relaxation.deviation = std::max(result.relaxation.deviation, lifted.deviation);
    result.relaxation.tolerance = std::max(result.relaxation.tolerance, lifted.tolerance);
    result.relaxation.chord = std::max(result.relaxation.chord, lifted.chord);
  }
  Pictorial(attempt.graph, options).add_notes(result.diagnostics);
  result.set_count({result.listed.size(), is_exact});
  return faces;
}

}  // namespace

std::vector<Drawn_point> Interpretation::outline(const Cycle& cycle,
                                                 const std::vector<Drawn_point>& vertices) const {
  std::vector<Drawn_point> points;
  for (std::size_t i = 0; i < cycle.size(); ++i) {
    const std::size_t next = cycle[(i + 1) % cycle.size()];
    points.push_back(vertices.at(cycle[i]));
    if (const auto curve = curves.find({cycle[i], next}); curve != curves.end())
      points.insert(points.end(), curve->second.begin(), curve->second.end());
    if (const auto curve = curves.find({next, cycle[i]}); curve != curves.end())
      points.insert(points.end(), curve->second.rbegin(), curve->second.rend());
  }
  return points;
}

Sketch_solutions from_sketch(const Sketch& sketch, const Options& options) {
  if (std::optional<Diagnostic> fault = find_malformed(sketch, options))
    return {Solutions::invalid(*fault), {}};
  const Tolerances fallback =
      may_choose_tolerance(options) ? Tolerances(lines_of(sketch)) : Tolerances();
  std::vector<double> tolerances{options.tolerance.value_or(0)};
  tolerances.insert(tolerances.end(), fallback.rising.begin(), fallback.rising.end());

  Sketch_faces faces;
  Driver driver(options, 0);
  Solutions solids = solve_with(driver, options, [&](Best_result& best) {
    Interpreted interpreted = interpret(sketch, tolerances, options, driver);
    const Result result = std::make_shared<Reconstruction>();
    faces = conclude(interpreted.best, interpreted.has_given_up, options, *result);
    if (result->status == Status::none) fallback.note_untried(result->diagnostics);
    best.keep(result);
  });
  return {std::move(solids), std::move(faces)};
}

}  // namespace CGAL::Solid_reconstruction
