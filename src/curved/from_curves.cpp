// SPDX-License-Identifier: GPL-3.0-or-later
#include "curved/from_curves.h"

#include "curved/Solid_list.h"
#include "curved/chains.h"
#include "curved/curve_faults.h"
#include "curved/mesh_solid.h"
#include "curved/repair_curves.h"
#include "fitting/Place_index.h"
#include "fitting/conversions.h"
#include "fitting/guess_surface.h"
#include "geometry/numbers.h"

#include "tidy/tolerances.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

Box box_around(const std::vector<Strand>& strands) {
  Box box;
  for (const Strand& strand : strands) box.add(box_of(strand.known));
  return box;
}

double to_two_digits(double number) { return nearest_double(rounded(number, number / 10)); }

// Whether two circles of one axis differ in both radius and height.
bool may_have_cones(const Network& network) {
  std::vector<Ellipse> circles;
  Places feet;
  for (const Network::Edge_data& edge : network.edges) {
    if (edge.path.kind() != Path::Kind::circle) continue;
    const Ellipse& circle = circles.emplace_back(edge.path.ellipse());
    feet.push_back(across(circle.centre - *network.places.begin(), circle.normal()));
  }
  const Place_index index(feet);
  const double reach = 4 * network.slack.round;
  bool is_found = false;
  for (std::size_t i = 0; i < circles.size() && !is_found; ++i) {
    index.search(
        feet[i], reach + margin::like_angles * circles[i].radius(), [&](std::size_t j, double) {
          is_found = is_found || std::min(std::abs(circles[i].radius() - circles[j].radius()),
                                          length(circles[i].centre - circles[j].centre)) > reach;
        });
  }
  return is_found;
}

class Curve_solver {
public:
  Curve_solver(const Wire_frame& wire_frame, const Options& options, Driver& driver)
      : wire_frame_(wire_frame),
        options_(options),
        driver_(driver),
        monitor_(driver.monitor()),
        strands_(strands_of(wire_frame, monitor_)),
        box_(box_around(strands_)),
        exact_(margin::exact_curves * diagonal(box_) +
               100 * margin::last_digit * (length(box_.low) + length(box_.high))) {}

  Result run() && {
    result_->options = options_;
    if (!(diagonal(box_) > margin::least_length && diagonal(box_) < margin::largest_coordinate)) {
      result_->fail({{diagnostic_of(Diagnostic_kind::bad_input,
                                    "there is no edge of any length, or one is beyond 1e40")},
                     {},
                     {}});
      result_->status = Status::invalid;
    } else if (std::optional<Diagnostic> note = note_flat_drawing(wire_frame_)) {
      result_->fail({{std::move(*note)}, {}, {}});
    } else {
      driver_.run(steps());
      conclude();
    }
    return std::move(result_);
  }

private:
  bool allows_flat_edges() const { return options_.flat_edges || !options_.strict; }

  // The first is for the error of a modeller, unless the lines are all there is and are rounded.
  std::vector<double> tolerances() const {
    const double least = margin::least_curved_tolerance * diagonal(box_) + exact_;
    if (options_.tolerance && *options_.tolerance >= least) return {*options_.tolerance};
    const std::vector<double> digits = Tolerances(wire_frame_).rising;
    const double rounding = digits.size() > 1 ? 2 * digits[0] : 0;
    std::vector<double> all{least, 10 * least, 100 * least, rounding};
    erase_where(all, [&](double own) {
      return own < least || (own < rounding && wire_frame_.curves.empty());
    });
    std::sort(all.begin(), all.end());
    all.erase(std::unique(all.begin(), all.end(), [](double a, double b) { return b < 2 * a; }),
              all.end());
    std::transform(all.begin(), all.end(), all.begin(), to_two_digits);
    return all;
  }

  std::shared_ptr<Analysis> analyse(std::vector<Strand> strands, Slack slack) const {
    monitor_.begin_stage("input checks");
    Network network = network_of(std::move(strands), slack, !options_.strict, monitor_);
    monitor_.spend(network.edges.size());
    return std::make_shared<Analysis>(std::move(network), options_, allows_flat_edges(), monitor_);
  }

  static Ending ending_of(const Analysis& analysis) {
    if (analysis.is_complete()) return {Ending::State::solved};
    return {Ending::State::failed,
            analysis.has_solid() ? Diagnostic_kind::flat_curve : Diagnostic_kind::bare_edge,
            analysis.choice().faulty.size()};
  }

  // A larger tolerance lets surfaces fit by chance, so it must explain clearly more.
  static bool is_better(const Analysis& later, const Analysis& earlier) {
    if (later.has_solid() != earlier.has_solid()) return later.has_solid();
    return !later.network().edges.empty() &&
           4 * later.choice().sets.cost() < 3 * earlier.choice().sets.cost();
  }

  Ending begin_at(double tolerance) {
    const double flat = options_.tolerance.value_or(options_.strict ? 0 : tolerance);
    const std::shared_ptr<Analysis> analysis =
        analyse(strands_, {std::clamp(flat, exact_, std::max(tolerance, exact_)), tolerance});
    const bool is_best = !best_ || analysis->is_complete() || is_better(*analysis, *best_);
    begun_.insert(is_best ? begun_.begin() : begun_.end(), analysis);
    if (is_best) best_ = analysis;
    return ending_of(*analysis);
  }

  // The most promising of those that were begun.
  Ending complete_next() {
    const std::shared_ptr<Analysis> analysis = begun_.front();
    begun_.erase(begun_.begin());
    analysis->complete(!options_.strict);
    if (is_better(*analysis, *best_)) best_ = analysis;
    return analysis->has_solid() ? Ending{Ending::State::solved} : ending_of(*analysis);
  }

  std::vector<Step> steps() {
    const std::vector<double> rising = tolerances();
    const auto begin =
        in_one_go([this](const Liberties& liberties) { return begin_at(liberties.tolerance); });
    std::vector<Step> all{{{rising[0]},
                           begin,
                           [rising] { return std::vector(rising.begin() + 1, rising.end()); },
                           "curves"}};
    const Step further{{},
                       in_one_go([this](const Liberties&) { return complete_next(); }),
                       {},
                       "further surfaces"};
    all.insert(all.end(), rising.size(), further);
    // The first tolerance may have been too large for some feature.
    const bool has_small = std::any_of(strands_.begin(), strands_.end(), [&](const Strand& own) {
      return diagonal(box_of(own.known)) < 8 * rising[0];
    });
    if (has_small && !options_.tolerance && !wire_frame_.curves.empty())
      all.insert(all.end(),
                 {{{to_two_digits(std::max(rising[0] / 100, 10 * exact_))}, begin, {}, "curves"},
                  further});
    return all;
  }

  void try_repair() {
    const Slack slack = best_->network().slack;
    // A patch would excuse almost any edge that is added.
    const std::vector<Face> set = best_->choice().sets.set(0);
    const bool has_patches = std::any_of(set.begin(), set.end(), [&](Face face) {
      return best_->candidates().faces()[face].guess == Guess::free_form;
    });
    std::optional<Repaired> repaired = repair_curves(best_, [&](std::vector<Strand> strands) {
      std::shared_ptr<Analysis> analysis = analyse(std::move(strands), slack);
      analysis->complete(has_patches);
      return analysis;
    });
    if (!repaired) return;
    best_ = repaired->analysis;
    result_->relaxation.repairs_are_fewest = repaired->repairs.size() == 1;
    result_->relaxation.repairs = std::move(repaired->repairs);
  }

  void conclude() {
    begun_.clear();
    if (!best_->choice().faulty.empty() && options_.repair) try_repair();
    const Network& network = best_->network();
    result_->stage_counts = {network.places.size(), network.edges.size(),
                             best_->candidates().faces().size()};
    if (!best_->choice().faulty.empty()) {
      result_->fail(find_faults(*best_, wire_frame_.origin_name));
      if (options_.repair) note_no_repair(*result_);
      return;
    }
    const bool has_wishes =
        options_.manifold || !options_.solid_points.empty() || !options_.empty_points.empty();
    Cheapest_sets sets = has_wishes ? best_->choose(options_).sets : best_->choice().sets;
    if (sets.cost() > best_->choice().sets.cost() + Chooser::cost_of_oddities)
      return result_->fail(against_options(options_));
    monitor_.begin_stage("counting");
    const auto list = std::make_shared<Solid_list>(best_, std::move(sets), options_, monitor_);
    if (list->count().value > 0) return give(list);
    if (list->has_sets_against_options()) return result_->fail(against_options(options_));
    result_->fail(
        {{diagnostic_of(
             Diagnostic_kind::no_block,
             "the faces that the edges need enclose nothing, or pass through one another")},
         {},
         {}});
  }

  void give(const std::shared_ptr<Solid_list>& list) {
    const std::vector<Face> first = *list->set_at(0, monitor_);
    monitor_.begin_stage("meshing");
    note_liberties(first);
    take_first(mesh_solid(list->faces_of(first), false, options_, monitor_), *result_);
    result_->list_more = [list, options = options_](std::size_t position,
                                                    Monitor& monitor) -> std::optional<Solid> {
      const std::optional<std::vector<Face>> set = list->set_at(position, monitor);
      return set ? std::optional(mesh_solid(list->faces_of(*set), false, options, monitor).solid)
                 : std::nullopt;
    };
    Count count = list->count();
    // A curve that lies flat may be the rim of a pocket of any depth.
    const std::vector<Diagnostic> flat = note_flat_curves(*best_);
    result_->diagnostics.insert(result_->diagnostics.end(), flat.begin(), flat.end());
    count.is_exact = count.is_exact && (flat.empty() || options_.flat_edges);
    result_->set_count(count);
    if (!count.is_exact) result_->status = Status::ambiguous;
  }

  void note_liberties(const std::vector<Face>& set) {
    const Network& network = best_->network();
    Relaxation& relaxation = result_->relaxation;
    double off_planes = network.widest_gap;
    Guess most = Guess::nothing;
    for (const Face face : set) {
      const Curved_face& own = best_->candidates().faces()[face];
      relaxation.free_form = relaxation.free_form || own.guess == Guess::free_form;
      if (own.guess == Guess::free_form) continue;
      most = std::max(most, own.guess);
      for (const std::vector<Dart>& loop : own.region().loops) {
        for (const Dart dart : loop) {
          const double gap = largest_distance(own.surface(), network.edges[edge_of(dart)].known);
          relaxation.deviation = std::max(relaxation.deviation, gap);
          if (own.surface().is_plane()) off_planes = std::max(off_planes, gap);
        }
      }
    }
    relaxation.deviation = std::max(relaxation.deviation, off_planes);
    const bool is_rounded =
        off_planes > exact_ ||
        (!options_.strict && relaxation.deviation > margin::least_curved_tolerance * network.size);
    relaxation.tolerance = options_.tolerance.value_or(is_rounded ? network.slack.flat : 0);
    const auto& states = best_->choice().states;
    relaxation.flat_edges = options_.flat_edges || std::find(states.begin(), states.end(),
                                                             Edge_state::flat) != states.end();
    relaxation.polylines = std::any_of(network.edges.begin(), network.edges.end(),
                                       [](const Strand& edge) { return edge.is_fitted; });
    if (!options_.all_cones &&
        (most == Guess::joint || (most == Guess::seam && may_have_cones(network)))) {
      result_->diagnostics.push_back(diagnostic_of(
          Diagnostic_kind::plainest_reading,
          most == Guess::seam
              ? "no seams are drawn, so the circles are taken as rims of cylinders, and not of "
                "cones or domes"
              : "no seams are drawn, so the faces between curves are guessed: a cylinder or a "
                "plane where one fits, and elsewhere a face of straight lines, such as a cone"));
    }
  }

  const Wire_frame& wire_frame_;
  const Options& options_;
  Driver& driver_;
  Monitor& monitor_;
  std::vector<Strand> strands_;
  Box box_;
  double exact_;                                  // The slack for exact input.
  std::vector<std::shared_ptr<Analysis>> begun_;  // And not completed.
  std::shared_ptr<Analysis> best_;
  Result result_ = std::make_shared<Reconstruction>();
};

}  // namespace

bool has_polylines(const Skeleton& edges) {
  const auto bend_at = [&](Vertex v) {
    if (edges.degree(v) != 2) return Place{};
    const Place& here = edges.points.approximate(v);
    const Place a = edges.points.approximate(edges.target(edges.darts_from[v][0])) - here;
    const Place b = edges.points.approximate(edges.target(edges.darts_from[v][1])) - here;
    const double turn = angle_between(a * -1, b);
    return turn > margin::least_polyline_turn && turn <= margin::polyline_turn ? unit(a) + unit(b)
                                                                               : Place{};
  };
  return std::any_of(edges.edges.begin(), edges.edges.end(), [&](const Skeleton::Edge_data& edge) {
    return edges.degree(edge.ends[1]) == 2 && dot(bend_at(edge.ends[0]), bend_at(edge.ends[1])) > 0;
  });
}

std::optional<Diagnostic> note_flat_drawing(const Wire_frame& wire_frame) {
  Places places;
  for (const Wire_frame::Edge& edge : wire_frame.edges) {
    for (const std::size_t end : {edge.source, edge.target})
      places.push_back(approximate(wire_frame.vertices[end]));
  }
  for (const Curve& curve : wire_frame.curves) {
    for (const Place& place : Path(curve).places()) places.push_back(place);
  }
  const double slack = margin::long_computation * diagonal(box_of(places));
  const std::optional<Surface> plane = places.empty() ? std::nullopt : guess_plane(places, slack);
  if (!plane || largest_distance(*plane, places) > slack) return std::nullopt;
  return diagnostic_of(
      Diagnostic_kind::flat_drawing,
      "all edges are in one plane, so this is a flat drawing and no wire frame; read it as views");
}

Result from_curves(const Wire_frame& wire_frame, const Options& options, Driver& driver) {
  return Curve_solver(wire_frame, options, driver).run();
}

}  // namespace CGAL::Solid_reconstruction::internal
