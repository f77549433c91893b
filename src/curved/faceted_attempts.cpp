// SPDX-License-Identifier: GPL-3.0-or-later
#include "curved/faceted_attempts.h"

#include "complex/input_checks.h"
#include "curved/Facet_angles.h"
#include "curved/rulings.h"
#include "decision/rules.h"
#include "engine/engine.h"
#include "fitting/conversions.h"
#include "fitting/margins.h"
#include "solid/Findings.h"
#include "solid/facet_surfaces.h"
#include "tidy/tolerances.h"

#include <deque>
#include <map>
#include <set>

namespace CGAL::Solid_reconstruction::internal {
namespace {

Raw_edges with_rulings(const Faceting& faceting, const Rulings& rulings) {
  Raw_edges raw = raw_edges_of(faceting.wire_frame);
  for (const auto& [from, to] : rulings.lines)
    raw.edges.push_back(
        {{to_id<Vertex>(from), to_id<Vertex>(to)}, Role::optional, Offered::ruling});
  return raw;
}

// Of the first solid. A contact counts as one more.
std::size_t count_bodies(const Reconstruction& result) {
  const Selection selection = result.decision->selection(*result.decision->first());
  Disjoint_sets<Block> bodies = find_bodies(result.cells, selection);
  std::size_t count = find_contact(result.cells, selection) ? 1 : 0;
  for (const Block block : selection.ids())
    count += selection[block] && bodies.find(block) == block ? 1U : 0U;
  return count;
}

// Every other one of the last few, rising.
std::vector<double> coarsest_of(const std::vector<double>& tolerances) {
  std::vector<double> few;
  for (const std::size_t back : {7U, 5U, 3U, 1U}) {
    if (back <= tolerances.size()) few.push_back(tolerances[tolerances.size() - back]);
  }
  return few;
}

// How far rounding may have moved the points. Their digits tell, unless they were computed from
// rounded ones, as those of a STEP file often are.
std::vector<double> noises_of(const Wire_frame& wire_frame) {
  std::vector<double> tolerances = Tolerances(wire_frame).rising;
  if (tolerances.size() < 2) return {};
  std::vector<double> noises{tolerances[1], tolerances[0]};
  for (const double noise : coarsest_of(tolerances)) {
    if (noise > 100 * noises[0]) noises.push_back(noise);
  }
  return noises;
}

class Curved_search {
public:
  Curved_search(const Wire_frame& wire_frame, double noise, const Options& options,
                Best_result& best, Driver& driver)
      : options_(options),
        best_(best),
        driver_(driver),
        faceting_(wire_frame, options.chord, noise, driver.monitor()) {
    if (!options.strict && !options.tolerance) rising = Tolerances(faceting_.wire_frame).rising;
    erase_where(rising,
                [&](double tolerance) { return tolerance > faceting_.curved_edges->least_bend; });
    erase_where(rising, [&](double tolerance) { return tolerance < noise / 10; });
    // The facets have many digits, so only the lines tell how coarsely the file is rounded.
    const std::vector<double> of_lines = rising.empty() ? rising : Tolerances(wire_frame).rising;
    if (of_lines.size() > 1)
      erase_where(rising, [least = std::min(of_lines[0], rising.back())](double tolerance) {
        return tolerance < least;
      });
  }

  // What it finds replaces what the attempts hold only if it is better.
  void run(bool flat_edges) {
    const Result before = best_.get();
    try_offers(flat_edges);
    if (best_.get() == before) return;
    Reconstruction& result = *best_;
    if (best_.has_failed()) name_unsupported_surfaces(result);
    if (result.has_solid() && !options_.all_cones && offer_ == Surface_offer::cylinders &&
        find_rulings(faceting_, Surface_offer::near_cones).has_full_cones) {
      result.diagnostics.push_back(diagnostic_of(
          Diagnostic_kind::plainest_reading,
          "as cylinders suffice, no cones were put between circles that no line joins"));
    }
  }

  std::vector<double> rising;

private:
  void try_offers(bool flat_edges) {
    std::optional<std::size_t> offered;
    std::size_t fewest = std::numeric_limits<std::size_t>::max();
    for (const Surface_offer offer :
         {Surface_offer::cylinders, Surface_offer::near_cones, Surface_offer::all_cones}) {
      if (options_.all_cones && offer != Surface_offer::all_cones) continue;
      const Rulings rulings = find_rulings(faceting_, offer);
      const bool is_hopeless =
          !rulings.bare_curves.empty() && !flat_edges && offer != Surface_offer::all_cones;
      const bool adds_nothing =
          offered == rulings.lines.size() || (best_.has_solid() && !rulings.has_full_cones);
      if (is_hopeless || adds_nothing) continue;
      offered = rulings.lines.size();
      const Result result = attempt(rulings, offer, flat_edges);
      if (!result) return;
      if (!result->has_solid()) {
        if (best_.has_failed()) best_.offer(result);
      } else if (const std::size_t bodies = count_bodies(*result); bodies < fewest) {
        best_.keep(result);
        offer_ = offer;
        if ((fewest = bodies) == 1) return;
      }
    }
  }

  // Null if the budget has run out.
  Result attempt(const Rulings& rulings, Surface_offer offer, bool flat_edges) const {
    const Skeleton edges = merge_duplicates(with_rulings(faceting_, rulings));
    const auto add_demands = [&](Reconstruction& result, std::vector<Pin>& /*pins*/) {
      demand_smooth_rulings(result, *faceting_.curved_edges);
      result.cost = plainness_of(result, faceting_.curved_edges);
    };
    const auto begin = [&](const Liberties& liberties) {
      return begin_attempt(edges, liberties, options_, driver_.monitor(), add_demands);
    };
    constexpr std::array readings{"cylinders", "near cones", "all cones"};
    Best_result own;
    Step step{{options_.tolerance.value_or(0), flat_edges},
              own.attempts(begin),
              [&] { return rising; },
              readings.at(static_cast<std::size_t>(offer))};
    step.is_guess = true;
    if (driver_.run({step})) join_shells(begin, step, own);
    if (own.get()) own->set_curves(faceting_.curved_edges);
    return own.get();
  }

  // Rounding may put the rim of a hole a hair below its face, which leaves an exact cavity there.
  void join_shells(const Best_result::Begin& begin, Step step, Best_result& own) const {
    std::vector<double> tolerances = coarsest_of(rising);
    erase_where(tolerances,
                [&](double tolerance) { return tolerance <= own->relaxation.tolerance; });
    if (tolerances.empty()) return;
    step.liberties.tolerance = tolerances[0];
    step.larger_tolerances = [&] { return std::vector(tolerances.begin() + 1, tolerances.end()); };
    step.is_wanted = [&] { return count_shells(*own) > 1; };
    step.begin = [&](const Liberties& liberties) {
      const Begun begun = begin(liberties);
      return Attempt{
          begun.fingerprint, [&own, finish = begun.finish] {
            const Result result = finish();
            if (!result->has_solid() || count_shells(*result) >= count_shells(*own))
              return Ending{};
            return Ending{Ending::State::solved, {}, 0, [&own, result] { own.keep(result); }};
          }};
    };
    driver_.run({step});
  }

  void name_unsupported_surfaces(Reconstruction& failure) const {
    std::vector<std::size_t> curves = find_rulings(faceting_, Surface_offer::all_cones).bare_curves;
    const Skeleton& skeleton = failure.complex->skeleton;
    const bool is_sure = !curves.empty();
    if (!is_sure && failure.faults.cause() != Diagnostic_kind::bare_edge) return;
    for (std::size_t i = 0; i < failure.faults.edges.size() && !is_sure; ++i) {
      if (const auto curve = faceting_.curved_edges->curve_at(
              skeleton.points, skeleton.edges[failure.faults.edges[i]].ends))
        curves.push_back(*curve);
    }
    if (curves.empty()) return;
    sort_unique(curves);
    Findings findings;
    for (const std::size_t curve : curves)
      findings.add([&] { return unsupported(faceting_.curves[curve]); });
    failure.diagnostics = std::move(findings).take();
    failure.faults.open_vertices.clear();
  }

  Diagnostic unsupported(const Curve& curve) const {
    const Curve_evaluator evaluator(curve);
    const auto at = [&](double parameter) {
      return rounded(evaluator.at(parameter), margin::length_digits * evaluator.size());
    };
    Diagnostic fault =
        diagnostic_of(Diagnostic_kind::unsupported_surface,
                      "the curve through " + to_string(at(0.5)) +
                          describe_origin(faceting_.wire_frame.origin_name, curve.origin) +
                          " is not between two planes, cylinders or cones: an edge is missing "
                          "there, or it is on a sphere, a torus, a free-form surface or two "
                          "crossing cylinders, which are not supported",
                      {at(0.5), at(0), at(1)});
    for (int i = 0; i < 16; ++i) fault.edges.push_back({at(i / 16.0), at((i + 1) / 16.0)});
    return fault;
  }

  const Options& options_;
  Best_result& best_;
  Driver& driver_;
  Faceting faceting_;
  Surface_offer offer_ = Surface_offer::cylinders;
};

}  // namespace

std::vector<double> attempt_curved(const Wire_frame& wire_frame, const Options& options,
                                   Best_result& best, Driver& driver) {
  driver.monitor().begin_stage("faceting");
  std::deque<Curved_search> searches;
  const auto search_at = [&](double noise) {
    searches.emplace_back(wire_frame, noise, options, best, driver).run(options.flat_edges);
  };
  search_at(options.tolerance.value_or(0));
  // Coarse digits may keep small arcs from their ends, or hide the bends between their facets.
  if (best.has_failed() && !options.strict && !options.tolerance) {
    for (const double noise : noises_of(wire_frame)) {
      if (best.has_failed() && !driver.has_given_up()) search_at(noise);
    }
  }
  for (Curved_search& search : searches) {
    if (best.has_failed() && !options.strict && !options.flat_edges) search.run(true);
  }
  return std::move(searches[0].rising);
}

void note_flat_curves(Reconstruction& result) {
  if (!result.curves || !result.relaxation.flat_edges) return;
  const Skeleton& skeleton = result.complex->skeleton;
  const Selection selection = result.decision->selection(*result.decision->first());
  std::set<std::size_t> creases;
  std::map<std::size_t, Vertex> flat;
  for (const Edge edge : skeleton.edges.ids()) {
    const std::optional<std::size_t> curve =
        result.curves->curve_at(skeleton.points, skeleton.edges[edge].ends);
    if (!curve) continue;
    const Ring_state state = ring_state(
        result.cells, edge, [&](Face face) { return is_active(result.cells, selection, face); });
    if (state.is_crease) creases.insert(*curve);
    if (!state.is_crease && state.active > 0) flat.emplace(*curve, skeleton.edges[edge].ends[0]);
  }
  Findings findings;
  for (const auto& entry : flat) {
    const std::optional<Ellipse>& arc = result.curves->shapes[entry.first];
    const auto is_of_its_cylinder = [&](std::size_t curve) {
      const std::optional<Ellipse>& other = result.curves->shapes[curve];
      if (!arc || !other) return curve == entry.first;
      return length(cross(other->centre - arc->centre, arc->normal())) +
                 std::abs(other->radius() - arc->radius()) <=
             margin::like_surfaces * arc->radius();
    };
    if (std::any_of(creases.begin(), creases.end(), is_of_its_cylinder)) continue;
    creases.insert(entry.first);  // One note for each cylinder.
    const Point place = skeleton.points.point(entry.second);
    findings.add([&] {
      return diagnostic_of(
          Diagnostic_kind::flat_curve,
          "the curve through " + to_string(place) +
              " lies flat on a face; if it is the rim of a hole, no other curve matches it",
          {place});
    });
  }
  for (Diagnostic& note : std::move(findings).take()) result.diagnostics.push_back(std::move(note));
}

Wire_frame with_all_rulings(const Wire_frame& wire_frame, const Options& options,
                            Monitor& monitor) {
  const Faceting faceting(wire_frame, options.chord, options.tolerance.value_or(0), monitor);
  Wire_frame ruled = faceting.wire_frame;
  for (const auto& [from, to] : find_rulings(faceting, Surface_offer::all_cones).lines)
    ruled.edges.push_back({from, to, Edge_kind::optional});
  return ruled;
}

}  // namespace CGAL::Solid_reconstruction::internal
