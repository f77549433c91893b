// SPDX-License-Identifier: GPL-3.0-or-later
#include <CGAL/Solid_reconstruction/unfold.h>

#include "fitting/Curve_evaluator.h"
#include "fitting/conversions.h"
#include "geometry/numbers.h"
#include "sheet_metal/unfold_solid.h"
#include "solid/Boundary.h"
#include "solid/Given_solids.h"
#include "tidy/tolerances.h"
#include "wire_frame/reconstruct.h"

#include <CGAL/Solid_reconstruction/check.h>

namespace CGAL::Solid_reconstruction {

using namespace internal;

namespace {

std::optional<Diagnostic> find_bad_option(const Unfold_options& options) {
  if (!(options.k_factor >= 0 && options.k_factor <= 1))
    return diagnostic_of(Diagnostic_kind::bad_input, "the K-factor must be from 0 to 1");
  if (options.thickness && !(*options.thickness > 0))
    return diagnostic_of(Diagnostic_kind::bad_input, "the thickness must be above 0");
  return std::nullopt;
}

Ending ending_of(const Unfolding& unfolding) {
  if (unfolding.flat) return {Ending::State::solved};
  return {Ending::State::failed, kind_of(unfolding.diagnostics.at(0))};
}

// A prism is an exact solid however it is rounded, so the sheet may need a tolerance of its own.
Unfolding unfold_rounded(const Solid& solid, const Unfold_options& sheet, double given,
                         std::optional<double> rounding, Driver& driver) {
  std::optional<Unfolding> best;
  const auto attempt = [&](const Liberties& liberties) {
    Unfolding own = unfold_solid(solid, sheet, liberties.tolerance, driver.monitor());
    if (best && own.flat)
      own.diagnostics.push_back(
          diagnostic_of(Diagnostic_kind::rounded_sheet,
                        "the thickness is even only if the coordinates are rounded, by up to " +
                            shortest_text(*rounding)));
    Ending ending = ending_of(own);
    if (!best || own.flat) best = std::move(own);
    return ending;
  };
  Step step{{given}, in_one_go(attempt), {}, "unfolding"};
  const Point_set& points = *solid.boundary().points;
  if (rounding > margin::long_computation * points.unscaled(points.magnitude()))
    step.larger_tolerances = [&] { return std::vector{*rounding}; };
  driver.run({step});
  return std::move(*best);
}

bool is_one_body(const Solid& solid) {
  const std::vector<Boundary::Facet>& facets = solid.boundary().facets;
  return std::all_of(facets.begin(), facets.end(),
                     [&](const Boundary::Facet& facet) { return facet.body == facets[0].body; });
}

Unfolded_solutions unfold_first(const Wire_frame& wire_frame, const Options& options,
                                const Unfold_options& sheet, Driver& driver) {
  constexpr int most = 20;
  Unfolded_solutions result{reconstruct(wire_frame, options, driver), std::nullopt, {}};
  if (result.solutions.empty()) return result;
  const Tolerances digits = may_choose_tolerance(options) ? Tolerances(wire_frame) : Tolerances();
  int tried = 0;
  try {
    for (const Solid& solid : result.solutions) {
      driver.monitor().begin_stage("unfolding");
      Unfolding unfolding = unfold_rounded(solid, sheet, options.tolerance.value_or(0),
                                           digits.for_rounding(), driver);
      // Other readings of the same edges may have fallen apart into pieces that unfold.
      const bool is_whole = unfolding.flat && is_one_body(solid);
      if (!result.solid || is_whole)
        std::tie(result.solid, result.unfolding) = std::pair(solid, std::move(unfolding));
      if (is_whole || ++tried == most) break;
    }
    if (!result.unfolding.flat && !digits.for_rounding())
      digits.note_untried(result.unfolding.diagnostics);
  } catch (const Stopped&) {
    result.unfolding = {
        std::nullopt,
        {diagnostic_of(Diagnostic_kind::stopped, "stopped in the stage \"unfolding\"")}};
  }
  return result;
}

Ending ending_of(const Unfolded_solutions& result) {
  if (result.solutions.status() == Status::stopped && !result.unfolding.flat)
    return {Ending::State::settled, Diagnostic_kind::stopped};
  return result.solid ? ending_of(result.unfolding)
                      : internal::ending_of(result.solutions.reconstruction());
}

double volume_within(const Mesh& mesh) {
  const auto place_of = [&](std::size_t i) {
    return approximate(to_vector(mesh.points[i]) - to_vector(mesh.points[0]));
  };
  double sum = 0;
  for (const Cycle& polygon : mesh.polygons) {
    for (std::size_t i = 2; i < polygon.size(); ++i)
      sum += dot(place_of(polygon[0]), cross(place_of(polygon[i - 1]), place_of(polygon[i])));
  }
  return sum / 6;
}

bool has_only_circles(const std::vector<Curve>& curves) {
  return !curves.empty() && std::all_of(curves.begin(), curves.end(), [](const Curve& curve) {
    const Arc* const arc = std::get_if<Arc>(&curve.shape);
    return arc != nullptr && !find_fault(curve) && ellipse_of(*arc).is_circle();
  });
}

}  // namespace

Unfolding unfold(const Solid& solid, const Unfold_options& options) {
  if (const std::optional<Diagnostic> fault = find_bad_option(options))
    return {std::nullopt, {*fault}};
  Monitor monitor({}, 0);
  return unfold_solid(solid, options, 0, monitor);
}

Unfolding unfold(const Mesh& mesh, const Unfold_options& options) {
  Derived_wire_frame derived = derive_wire_frame(mesh);
  if (!derived.faults.empty()) return {std::nullopt, std::move(derived.faults)};
  Options lenient;
  lenient.strict = false;
  Unfolded_solutions found = unfold(derived.wire_frame, lenient, options);
  if (!found.solid) return {std::nullopt, found.solutions.diagnostics()};
  if (std::abs(nearest_double(found.solid->volume()) / volume_within(mesh) - 1) >
      margin::same_volume)
    return {std::nullopt,
            {diagnostic_of(Diagnostic_kind::conflict,
                           "the edges of the mesh also fit another solid, which was found in its "
                           "place; choose its solid with from_wire_frame(), and unfold that")}};
  return std::move(found.unfolding);
}

Unfolded_solutions unfold(const Wire_frame& wire_frame, const Options& options,
                          const Unfold_options& sheet) {
  for (const auto& fault : {find_bad_option(sheet), find_malformed(wire_frame)}) {
    if (fault) return {Solutions::invalid(*fault), std::nullopt, {}};
  }
  Driver driver(options, size_of(wire_frame));
  std::optional<Unfolded_solutions> best;
  const auto step_with = [&](const Options& own, std::string reading, bool only_if_flat) {
    const auto attempt = [&, own, only_if_flat](const Liberties& /*liberties*/) {
      Unfolded_solutions result = unfold_first(wire_frame, own, sheet, driver);
      Ending ending = ending_of(result);
      if (!only_if_flat || result.unfolding.flat) best = std::move(result);
      return ending;
    };
    return Step{{own.tolerance.value_or(0)}, in_one_go(attempt), {}, std::move(reading)};
  };

  std::vector<Step> steps;
  // The faces of a given solid are the same however they are faceted.
  const bool is_given = given_solids_of(wire_frame) != nullptr;
  if (!options.chord && (is_given || has_only_circles(wire_frame.curves))) {
    // These are quicker, but may cut through a thin web, which the usual facets do not.
    Options coarse = options;
    coarse.chord = std::numeric_limits<double>::max();
    coarse.repair = false;
    steps.push_back(step_with(coarse, "a sheet with coarse facets", false));
  }
  if (steps.empty() || !is_given) steps.push_back(step_with(options, "a sheet", false));
  // Rounding may leave a solid with a cavity for a hole.
  Options tolerant = options;
  if (!is_given && may_choose_tolerance(options) &&
      (tolerant.tolerance = Tolerances(wire_frame).for_rounding())) {
    steps.push_back(step_with(tolerant, "a sheet", true));
    steps.back().is_wanted = [&] {
      return best->solid && !best->solid->boundary().curved && !best->unfolding.flat;
    };
  }
  driver.run(steps);
  best->solutions.set_trace(driver.monitor().stage_times(), driver.trace());
  return std::move(*best);
}

}  // namespace CGAL::Solid_reconstruction
