// SPDX-License-Identifier: GPL-3.0-or-later
#include <CGAL/Solid_reconstruction/from_wire_frame.h>

#include "curved/from_curves.h"
#include "curved/from_given_solids.h"
#include "engine/attempts.h"
#include "engine/engine.h"
#include "geometry/numbers.h"
#include "solid/Given_solids.h"
#include "support/Diagnostic_kind.h"
#include "tidy/tolerances.h"
#include "wire_frame/closing_edges.h"
#include "wire_frame/near_misses.h"
#include "wire_frame/reconstruct.h"
#include "wire_frame/repair.h"

#include <algorithm>
#include <optional>
#include <string>

namespace CGAL::Solid_reconstruction {

using namespace internal;

namespace {

std::function<Attempt(const Liberties&)> attempts_at(const Skeleton& edges, const Options& options,
                                                     Best_result& best, Driver& driver) {
  return best.attempts([&](const Liberties& liberties) {
    return begin_attempt(edges, liberties, options, driver.monitor());
  });
}

void try_repair(std::vector<double> tolerances, Best_result& best, Driver& driver) {
  const Result repaired = repair(best.get(), driver.monitor());
  if (!repaired) return note_no_repair(*best);
  best.keep(repaired);
  // The tolerance was chosen for the broken edges, and may not be the last that finds a plane.
  const Relaxation& relaxation = repaired->relaxation;
  tolerances.erase(tolerances.begin(),
                   std::find(tolerances.begin(), tolerances.end(), relaxation.tolerance));
  if (tolerances.empty()) return;
  const Skeleton edges = merge_duplicates(edges_of(*repaired));
  Best_result again;
  const auto larger = [&] { return std::vector(tolerances.begin() + 1, tolerances.end()); };
  if (!driver.run({{liberties_of(relaxation), attempts_at(edges, repaired->options, again, driver),
                    larger, "repaired"}}))
    return;
  again->relaxation.repairs = relaxation.repairs;
  again->relaxation.repairs_are_fewest = relaxation.repairs_are_fewest;
  best.keep(again.get());
}

// A rounded wire frame can have exact solids too, above all if its faces are triangles, and they
// need not be the ones meant. A small input can afford a look at what a tolerance would change.
void warn_of_rounding(const Wire_frame& wire_frame, const Skeleton& edges, Reconstruction& exact,
                      Driver& driver) {
  constexpr std::size_t most_edges = 5000;
  if (edges.edges.size() > most_edges || !exact.count.is_exact || !exact.relaxation.repairs.empty())
    return;
  const std::optional<double> tolerance = Tolerances(wire_frame).for_rounding();
  if (!tolerance) return;
  Options options = exact.options;
  options.count_all = false;
  Best_result best;
  std::vector<Step> steps =
      steps_for({{*tolerance, true}}, attempts_at(edges, options, best, driver), {});
  if (!exact.relaxation.flat_edges) steps.insert(steps.begin(), {{*tolerance}, steps[0].begin});
  for (Step& step : steps) step.reading = "as if rounded";
  if (!driver.run(steps)) return;
  Reconstruction& near = *best;
  count_solids(near, driver.monitor());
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
      diagnostic_of(Diagnostic_kind::maybe_rounded,
                    "the coordinates were taken as exact; if they are rounded, a tolerance of " +
                        shortest_text(*tolerance) + " " + change));
}

void solve(const Wire_frame& wire_frame, const Options& options, Best_result& best,
           Driver& driver) {
  Skeleton edges = merge_duplicates(raw_edges_of(wire_frame));
  find_clearance(edges, driver.monitor());
  Tolerances tolerances;
  const auto larger_tolerances = [&] {
    if (may_choose_tolerance(options) && tolerances.rising.empty())
      tolerances = Tolerances(wire_frame);
    return tolerances.rising;
  };
  std::vector<Step> steps = steps_for(allowed_liberties(options, false),
                                      attempts_at(edges, options, best, driver), larger_tolerances);
  // Lines that follow curves have no solid as they are, or one in which the rims of holes lie flat.
  Result curved;
  const auto as_curves = [&](const Liberties& /*liberties*/) {
    curved = from_curves(wire_frame, options, driver);
    return ending_of(*curved);
  };
  if (!options.strict && has_polylines(edges))
    steps.insert(steps.begin(), {{}, in_one_go(as_curves), {}, "polylines as curves"});
  driver.run(steps);
  if (curved && (!best.get() || best.has_failed())) return best.keep(curved);
  if (best.has_failed() && options.repair) try_repair(tolerances.rising, best, driver);

  if (best.has_solid()) {
    count_solids(*best, driver.monitor());
    if (may_choose_tolerance(options) && best->relaxation.tolerance == 0)
      warn_of_rounding(wire_frame, edges, *best, driver);
  } else if (best.has_failed()) {
    suggest_closing_edges(best->complex->skeleton, best->faults, best->diagnostics);
    note_near_misses(edges, best->complex->skeleton, best->faults, best->diagnostics);
    if (best->faults.open_vertices.empty()) tolerances.note_untried(best->diagnostics);
    if (std::optional<Diagnostic> note =
            options.strict ? std::nullopt : note_flat_drawing(wire_frame))
      best->diagnostics.insert(best->diagnostics.begin() + 1, std::move(*note));
  }
}

}  // namespace

std::size_t internal::size_of(const Wire_frame& wire_frame) {
  return wire_frame.edges.size() + 32 * wire_frame.curves.size();
}

Solutions internal::reconstruct(const Wire_frame& wire_frame, const Options& options,
                                Driver& driver) {
  if (std::optional<Diagnostic> fault = find_malformed(wire_frame))
    return Solutions::invalid(*fault);
  return solve_with(driver, options, [&](Best_result& best) {
    if (const Brep* const given = given_solids_of(wire_frame))
      return best.keep(from_given_solids(*given, options, driver.monitor()));
    if (!wire_frame.curves.empty()) return best.keep(from_curves(wire_frame, options, driver));
    solve(wire_frame, options, best, driver);
  });
}

Solutions from_wire_frame(const Wire_frame& wire_frame, const Options& options) {
  Driver driver(options, size_of(wire_frame));
  return reconstruct(wire_frame, options, driver);
}

}  // namespace CGAL::Solid_reconstruction
