// SPDX-License-Identifier: GPL-3.0-or-later
#include <CGAL/Solid_reconstruction/from_wire_frame.h>

#include "geometry/numbers.h"
#include "tidy/tolerances.h"
#include "wire_frame/attempts.h"
#include "wire_frame/closing_edges.h"
#include "wire_frame/curved.h"
#include "wire_frame/engine.h"
#include "wire_frame/refinement.h"
#include "wire_frame/repair.h"

#include <algorithm>
#include <optional>
#include <string>

namespace CGAL::Solid_reconstruction {

using namespace internal;

namespace {

Attempts::Begin trials_of(const Skeleton& edges, const Options& options, Monitor& monitor) {
  return [&](Leeway leeway) { return begin_trial(edges, leeway, options, monitor); };
}

void try_repair(const std::vector<double>& tolerances, Attempts& attempts, Monitor& monitor) {
  const Attempt repaired = repair(attempts.best(), monitor);
  if (!repaired) return note_no_repair(*attempts.best());
  attempts.keep(repaired);
  // The tolerance was chosen for the broken edges, and may not be the last that finds a plane.
  const Relaxation& relaxation = repaired->relaxation;
  const Skeleton edges = merge_duplicates(edges_of(*repaired));
  Attempts again;
  again.climb(
      trials_of(edges, repaired->options, monitor), {0, relaxation.flat_edges},
      {std::find(tolerances.begin(), tolerances.end(), relaxation.tolerance), tolerances.end()});
  if (!again.best() || !again.best()->has_solid()) return;
  again.best()->relaxation.repairs = relaxation.repairs;
  again.best()->relaxation.repairs_are_fewest = relaxation.repairs_are_fewest;
  attempts.keep(again.best());
}

// A rounded wire frame can have exact solids too, above all if its faces are triangles, and they
// need not be the ones meant. A small input can afford a look at what a tolerance would change.
void warn_of_rounding(const Wire_frame& wire_frame, const Skeleton& edges, Reconstruction& exact,
                      Monitor& monitor) {
  constexpr std::size_t most_edges = 5000;
  if (edges.edges.size() > most_edges || !exact.count.is_exact || !exact.relaxation.repairs.empty())
    return;
  const std::optional<double> tolerance = Tolerances(wire_frame).for_rounding();
  if (!tolerance) return;
  Options options = exact.options;
  options.count_all = false;
  Attempts attempts;
  for (const bool flat_edges : {exact.relaxation.flat_edges, true})
    attempts.climb(trials_of(edges, options, monitor), {0, flat_edges}, {*tolerance});
  Reconstruction& near = *attempts.best();
  if (!near.has_solid()) return;
  count_solids(near, monitor);
  std::string change;
  if (near.count.is_exact ? near.count.value != exact.count.value
                          : near.count.value > exact.count.value) {
    change = "gives " + std::string(near.count.is_exact ? "" : "at least ") +
             near.count.value.get_str() + (near.count.value == 1 ? " solid" : " solids");
  } else if (near.relaxation.flat_edges &&
             near.complex->planes.size() < exact.complex->planes.size()) {
    change = "joins faces that are nearly in one plane";
  } else if (count_shells(near) < count_shells(exact)) {
    change = "opens a cavity or joins a body that is all but on a face";
  }
  if (change.empty()) return;
  exact.diagnostics.push_back(
      {"maybe_rounded",
       "the coordinates were taken as exact; if they are rounded, a tolerance of " +
           shortest_text(*tolerance) + " " + change,
       {},
       {}});
}

void solve_curved(const Wire_frame& wire_frame, const Options& options, Attempts& attempts,
                  Monitor& monitor) {
  const std::vector<double> tolerances = attempt_curved(wire_frame, options, attempts, monitor);
  const std::shared_ptr<const Curved_edges> curves = attempts.best()->curves;
  if (attempts.have_failed() && options.repair) try_repair(tolerances, attempts, monitor);
  Reconstruction& result = *attempts.best();
  result.set_curves(curves);
  if (result.has_solid()) {
    note_flat_curves(result);
    count_solids(result, monitor);
  }
  if (attempts.have_failed())
    suggest_closing_edges(result.complex->skeleton, result.faults, result.diagnostics);
}

void solve(const Wire_frame& wire_frame, const Options& options, Attempts& attempts,
           Monitor& monitor) {
  Skeleton edges = merge_duplicates(raw_edges_of(wire_frame));
  edges.cached_tree = edges.edge_tree(monitor);  // For all attempts.
  const Attempts::Begin begin = trials_of(edges, options, monitor);
  const std::vector<double> given{options.tolerance.value_or(0)};
  const bool may_choose_tolerance = !options.strict && !options.tolerance;

  attempts.climb(begin, {0, options.flat_edges}, given);

  const Tolerances tolerances =
      attempts.have_failed() && may_choose_tolerance ? Tolerances(wire_frame) : Tolerances();
  attempts.climb(begin, {0, options.flat_edges}, tolerances.rising);
  if (!options.strict && !options.flat_edges) {
    attempts.climb(begin, {0, true}, given);
    attempts.climb(begin, {0, true}, tolerances.rising);
  }
  if (attempts.have_failed() && options.repair) try_repair(tolerances.rising, attempts, monitor);

  Reconstruction& result = *attempts.best();
  if (result.has_solid()) {
    count_solids(result, monitor);
    if (may_choose_tolerance && result.relaxation.tolerance == 0)
      warn_of_rounding(wire_frame, edges, result, monitor);
  } else if (attempts.have_failed()) {
    suggest_closing_edges(result.complex->skeleton, result.faults, result.diagnostics);
    if (result.faults.open_vertices.empty()) tolerances.note_untried(result.diagnostics);
  }
}

}  // namespace

Solutions from_wire_frame(const Wire_frame& wire_frame, const Options& options) {
  if (std::optional<Diagnostic> fault = find_malformed(wire_frame))
    return Solutions::invalid(*fault);
  return run_attempts(
      options, wire_frame.edges.size() + 32 * wire_frame.curves.size(),
      [&](Attempts& attempts, Monitor& monitor) {
        solve_with_fine_facets(options, attempts, [&](const Options& own, Attempts& results) {
          (wire_frame.curves.empty() ? solve : solve_curved)(wire_frame, own, results, monitor);
        });
      });
}

}  // namespace CGAL::Solid_reconstruction
