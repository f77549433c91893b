// SPDX-License-Identifier: GPL-3.0-or-later
#include <CGAL/Solid_reconstruction/from_sketch.h>

#include "engine/attempts.h"
#include "sketch/interpret.h"
#include "support/Diagnostic_kind.h"
#include "tidy/tolerances.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction {

using namespace internal;

namespace {

Sketch_faces conclude(Sketch_attempt& attempt, bool has_given_up, Reconstruction& result) {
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
                      "the search for faces was cut short, and there may be better "
                      "ones; counting to the end would tell"));
  std::stable_sort(attempt.results.begin(), attempt.results.end(),
                   [](const auto& a, const auto& b) {
                     return std::pair(!a.second.solid, a.second.wrong_line_types) <
                            std::pair(!b.second.solid, b.second.wrong_line_types);
                   });
  for (auto& [interpretation, lifted] : attempt.results) {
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
  }
  result.set_count({result.listed.size(), is_exact});
  return faces;
}

}  // namespace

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
    faces = conclude(interpreted.best, interpreted.has_given_up, *result);
    if (result->status == Status::none) fallback.note_untried(result->diagnostics);
    best.keep(result);
  });
  return {std::move(solids), std::move(faces)};
}

}  // namespace CGAL::Solid_reconstruction
