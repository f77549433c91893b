// SPDX-License-Identifier: GPL-3.0-or-later
#include <CGAL/Solid_reconstruction/from_wire_frame.h>

#include "geometry/numbers.h"
#include "tidy/tolerances.h"
#include "wire_frame/attempts.h"
#include "wire_frame/closing_edges.h"
#include "wire_frame/engine.h"
#include "wire_frame/repair.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <string>

namespace CGAL::Solid_reconstruction {

using namespace internal;

namespace {

std::optional<Diagnostic> find_bad_input(const Wire_frame& wire_frame, const Options& options) {
  for (const auto* points : {&options.solid_points, &options.empty_points}) {
    if (std::optional<Diagnostic> fault = find_malformed(*points)) return fault;
  }
  if (std::optional<Diagnostic> fault = find_bad_tolerance(options)) return fault;
  return find_malformed(wire_frame);
}

// Returns the tolerances that were to be tried, unless the first attempt settled it.
std::optional<Tolerances> try_with_fallbacks(const Wire_frame& wire_frame, const Options& options,
                                             Attempts& attempts, Monitor& monitor) {
  Skeleton edges = merge_duplicates(raw_edges_of(wire_frame));
  edges.cached_tree = edges.edge_tree(monitor);  // For all attempts.
  const std::vector<double> given{options.tolerance.value_or(0)};
  attempts.climb(edges, given, options.flat_edges);
  if (!attempts.have_failed() || options.strict) return std::nullopt;

  Tolerances tolerances(wire_frame);
  if (options.tolerance) tolerances.rising.clear();
  attempts.climb(edges, tolerances.rising, options.flat_edges);
  if (attempts.have_failed() && !options.flat_edges) {
    attempts.climb(edges, given, true);
    if (attempts.have_failed()) attempts.climb(edges, tolerances.rising, true);
  }
  return tolerances;
}

void try_repair(const std::vector<double>& tolerances, Attempts& attempts, Monitor& monitor) {
  const Attempt repaired = repair(attempts.best(), monitor);
  if (!repaired) {
    attempts.best()->diagnostics.push_back(
        {"no_repair",
         "no few edges were found whose adding or dropping would give a solid",
         {},
         {}});
    return;
  }
  attempts.keep(repaired);
  // The tolerance was chosen for the broken edges, and may not be the last that finds a plane.
  const Relaxation& relaxation = repaired->relaxation;
  const auto used = std::find(tolerances.begin(), tolerances.end(), relaxation.tolerance);
  Attempts again(repaired->options, monitor);
  again.climb(merge_duplicates(edges_of(*repaired)), {used, tolerances.end()},
              relaxation.flat_edges);
  if (!again.best() || !again.best()->has_solid()) return;
  again.best()->relaxation.repairs = relaxation.repairs;
  again.best()->relaxation.repairs_are_fewest = relaxation.repairs_are_fewest;
  attempts.keep(again.best());
}

// Rounding can leave one solid exact by chance, and hide the others. A small input can afford a
// look.
void warn_of_hidden_solids(const Wire_frame& wire_frame, Reconstruction& exact, Monitor& monitor) {
  constexpr std::size_t most_edges = 3000;
  if (wire_frame.edges.size() > most_edges || !exact.count.is_exact) return;
  std::vector<double> tolerances = Tolerances(wire_frame).rising;
  if (tolerances.size() < 2) return;  // Its digits are too few to suggest rounding.
  Options options = exact.options;
  options.count_all = false;
  const Attempt near = attempt(merge_duplicates(raw_edges_of(wire_frame)),
                               {tolerances[1], options.flat_edges}, options, monitor);
  if (!near->has_solid()) return;
  count_solids(*near, monitor);
  if (near->count.value <= exact.count.value) return;
  exact.diagnostics.push_back(
      {"maybe_rounded",
       "the coordinates were taken as exact; if they are rounded, a tolerance of " +
           shortest_text(tolerances[1]) + " gives " + (near->count.is_exact ? "" : "at least ") +
           near->count.value.get_str() + " solids",
       {},
       {}});
}

void solve(const Wire_frame& wire_frame, const Options& options, Attempts& attempts,
           Monitor& monitor) {
  const std::optional<Tolerances> tolerances =
      try_with_fallbacks(wire_frame, options, attempts, monitor);
  if (attempts.have_failed() && options.repair)
    try_repair(tolerances ? tolerances->rising : std::vector<double>(), attempts, monitor);
  Reconstruction& result = *attempts.best();
  if (result.has_solid()) {
    count_solids(result, monitor);
    if (!tolerances && !options.strict && !options.tolerance)
      warn_of_hidden_solids(wire_frame, result, monitor);
  }
  if (!attempts.have_failed()) return;
  suggest_closing_edges(result.complex->skeleton, result.faults, result.diagnostics);
  if (tolerances && tolerances->untried > 0 && !options.tolerance &&
      result.faults.open_vertices.empty()) {
    result.diagnostics.push_back(
        {"few_digits",
         "if the coordinates are rounded, their few decimals call for a tolerance of " +
             shortest_text(tolerances->untried) + ", which is too large to be tried unasked",
         {},
         {}});
  }
}

}  // namespace

Solutions from_wire_frame(const Wire_frame& wire_frame, const Options& options) {
  if (std::optional<Diagnostic> fault = find_bad_input(wire_frame, options))
    return Solutions::invalid(*fault);
  Monitor monitor(options, wire_frame.edges.size());
  Attempts attempts(options, monitor);
  try {
    monitor.begin_stage("input checks");
    solve(wire_frame, options, attempts, monitor);
  } catch (const Stopped&) {
    if (!attempts.best() || !attempts.best()->has_solid())
      attempts.keep(std::make_shared<Reconstruction>());
    Reconstruction& result = *attempts.best();
    if (result.has_solid() && result.count.value == 0) result.count.value = 1;
    result.diagnostics.push_back(
        {"stopped", "stopped in the stage \"" + std::string(monitor.stage()) + "\"", {}, {}});
  }
  attempts.best()->stage_times = monitor.stage_times();
  return Solutions(attempts.best());
}

}  // namespace CGAL::Solid_reconstruction
