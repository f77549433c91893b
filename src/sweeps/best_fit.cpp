// SPDX-License-Identifier: GPL-3.0-or-later
#include "sweeps/best_fit.h"

#include "curved/curve_faults.h"
#include "fitting/conversions.h"
#include "sweeps/Fit.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {
namespace {

using Kind = Difference::Kind;

constexpr std::size_t most_pieces_with_rays = 100'000;

class Fitter {
public:
  Fitter(const Views& views, const Options& options, const Namer& name, std::size_t effort,
         Driver& driver)
      : options_(options),
        name_(name),
        effort_(effort),
        driver_(driver),
        monitor_(driver.monitor()),
        drawings_(views, options.tolerance, options.strict) {}

  // `expects_slips` if a few lines may be missing. Hidden ones that are left out then count among
  // them.
  Fitted run(bool expects_slips) && {
    if (!drawings_.can_be_fitted()) return {};
    if (!options_.strict) threads_ = take_out_threads(drawings_);
    for (const Drawing& drawing : drawings_.square) {
      has_hidden_ = has_hidden_ ||
                    (drawing.is_whole && (drawing.has(Ink::hidden) || drawing.has(Ink::unknown)));
      for (const Stroke& stroke : drawing.strokes.all()) drawn_ += length(stroke.chord());
    }
    result_->options = options_;
    try_reading(Lacking::nothing);
    expects_slips = expects_slips && has_hidden_;
    if (expects_slips) try_reading(Lacking::any_line);
    if (!options_.strict &&
        !(expects_slips && fit_->best() && misfit_of(*fit_->best()) < margin::few_slips))
      try_reading(Lacking::hidden_lines);
    if (!expects_slips) try_reading(Lacking::any_line);
    if (!fit_->best()) return give_up();
    const Candidate& best = *fit_->best();
    const Agreement agreement = agreement_of(best);
    agreement == Agreement::none ? blame(best) : give(agreement);
    if (agreement == Agreement::none && is_wanted(best)) result_->nearest = best.meshed.solid;
    return {std::move(result_), agreement, misfit_of(best), drawings_.slanting.empty()};
  }

private:
  // Each further reading has several times the cells, and gets less time unless it is to be
  // expected.
  bool is_worth_trying(Lacking lacking) const {
    if (!fit_) return true;
    const bool is_expected = lacking == Lacking::hidden_lines ? !has_hidden_ : options_.repair;
    return fit_->size() * (is_expected                                        ? 8
                           : lacking == Lacking::any_line && !options_.strict ? 24
                                                                              : 200) <
               effort_ &&
           !(fit_->best() && demerit_of(*fit_->best()) == 0);
  }

  void try_reading(Lacking lacking) {
    constexpr std::array words{"best fit", "best fit, hidden lines left out",
                               "best fit, any line left out"};
    if (!is_worth_trying(lacking)) return;
    driver_.run(
        {{{},
          in_one_go([&](const Liberties&) {
            // Without hidden lines, each piece has rays of its own.
            const bool has_rays = lacking == Lacking::hidden_lines;
            const std::size_t most =
                has_rays ? std::min(effort_, (options_.count_all ? 8 : 1) * most_pieces_with_rays)
                         : effort_;
            auto fit = std::make_unique<Fit>(drawings_, lacking, options_, most, monitor_);

            const bool is_better =
                !fit_ || (fit->best() && (!fit_->best() || is_likelier(*fit->best(), lacking)));
            if (is_better) std::tie(fit_, lacking_) = std::pair(std::move(fit), lacking);
            if (!is_better || !fit_->best()) return Ending();
            return agreement_of(*fit_->best()) == Agreement::none
                       ? Ending{Ending::State::failed, Diagnostic_kind::contradicted_line}
                       : Ending{Ending::State::solved};
          }),
          {},
          words.at(static_cast<std::size_t>(lacking))}});
  }

  double misfit_of(const Candidate& candidate) const {
    return (candidate.length_of({Kind::flat, Kind::stray, Kind::missing, Kind::hatching,
                                 Kind::drawn_visible, Kind::drawn_hidden}) +
            (has_hidden_ ? candidate.length_of({Kind::missing_hidden}) : 0)) /
           drawn_;
  }

  // It is 0 for a solid that no other reading could improve on.
  double demerit_of(const Candidate& candidate) const {
    const double odd = static_cast<double>(candidate.brep().shells.size() - 1) +
                       (candidate.brep().is_manifold ? 0 : 1);
    return candidate.length_of({Kind::stray, Kind::missing, Kind::hatching}) +
           candidate.length_of({Kind::drawn_visible, Kind::drawn_hidden, Kind::flat}) / 4 +
           candidate.length_of({Kind::missing_hidden}) * (has_hidden_ ? 0.2 : margin::like_angles) +
           (has_hidden_ ? 0 : odd * margin::lost_joint * drawings_.size);
  }

  // A line is forgotten as easily if it is long, so each repair also counts for the size of the
  // part.
  double slips_in(const Candidate& candidate) const {
    const std::size_t count =
        options_.repair ? repairs_for(candidate.differences, true, true, drawings_.slack).size()
                        : 0;
    return static_cast<double>(count) * drawings_.size;
  }

  // Where no hidden line is drawn, only the reading that expects none knows what is likely.
  bool is_likelier(const Candidate& candidate, Lacking lacking) const {
    const Candidate& known = *fit_->best();
    if (has_hidden_)
      return demerit_of(candidate) + slips_in(candidate) < demerit_of(known) + slips_in(known);
    const auto seen = [&](const Candidate& own) {
      return demerit_of(own) - own.length_of({Kind::missing_hidden}) * margin::like_angles;
    };
    return seen(candidate) <
           seen(known) + (lacking == Lacking::hidden_lines ? 1 : -1) * drawings_.slack;
  }

  Agreement agreement_of(const Candidate& candidate) const {
    const auto has = [&](std::initializer_list<Kind> kinds) {
      return candidate.length_of(kinds) > 0;
    };
    const bool is_lenient = has({Kind::drawn_visible, Kind::drawn_hidden}) ||
                            (has({Kind::flat}) && !options_.flat_edges);
    const bool lacks_hidden =
        has({Kind::missing_hidden}) && (options_.strict || (options_.repair && has_hidden_));

    if (has({Kind::hatching}) || (is_lenient && options_.strict && !options_.repair))
      return Agreement::none;
    if (!has({Kind::stray, Kind::missing}) && !lacks_hidden &&
        !(options_.strict && !options_.flat_edges && has({Kind::flat})))
      return is_lenient ? Agreement::lenient : Agreement::full;
    return options_.repair &&
                   candidate.length_of({Kind::stray}) + candidate.length_of({Kind::missing}) / 2 <=
                       margin::most_repaired * drawn_
               ? Agreement::repaired
               : Agreement::none;
  }

  bool is_wanted(const Candidate& candidate) const {
    return fit_->meets_points(candidate.labels) &&
           (!options_.manifold || candidate.brep().is_manifold) &&
           (!options_.connected || candidate.brep().number_of_bodies() == 1);
  }

  Fitted give_up() {
    Diagnostic fault = diagnostic_of(
        Diagnostic_kind::unsupported_surface,
        "no set of planes, cylinders and turned surfaces was found that has these views");
    if (fit_->is_too_intricate())
      fault = diagnostic_of(Diagnostic_kind::too_large,
                            "the views have too many crossing lines and curves to be fitted");
    for (const Place& place : fit_->open_places())
      fault.at.push_back(rounded(drawings_.from_space.inverse()(place), 100 * drawings_.slack));
    if (!fault.at.empty())
      fault.message += "; the faces that fit best do not close at " + to_string(fault.at[0]) +
                       ", where the part may have a blend or a free-form face";
    result_->fail({{std::move(fault)}, {}, {}});
    return {std::move(result_), Agreement::none, 1,
            drawings_.slanting.empty() && !fit_->is_too_intricate()};
  }

  void blame(const Candidate& best) {
    if (!options_.solid_points.empty() || !options_.empty_points.empty()) {
      Options free = options_;
      free.solid_points.clear();
      free.empty_points.clear();
      const Fit unbound(drawings_, lacking_, free, effort_, monitor_);
      if (unbound.best() && agreement_of(*unbound.best()) != Agreement::none)
        return result_->fail(against_options(options_));
    }
    const Namer name = [&](std::size_t view) {
      return name_(view) + ", against the solid that fits best";
    };
    // Lines that only lie on a face are the cause if there is no other.
    const bool blames_all =
        options_.strict || best.length_of({Kind::stray, Kind::missing, Kind::hatching}) == 0;
    result_->fail(
        {blames_all
             ? describe(best.differences,
                        {Kind::stray, Kind::missing, Kind::missing_hidden, Kind::drawn_visible,
                         Kind::drawn_hidden, Kind::flat, Kind::hatching},
                        name, drawings_.slack)
             : describe(best.differences, {Kind::stray, Kind::missing, Kind::hatching}, name,
                        drawings_.slack),
         {},
         {}});
    if (options_.repair) note_no_repair(*result_);
  }

  // Returns whether there are no others.
  bool add_rivals(std::vector<Candidate>& all) {
    const std::size_t most =
        options_.count_all
            ? 1000
            : std::clamp<std::size_t>(20'000 / all[0].meshed.solid.number_of_faces(), 2, 32);
    monitor_.begin_stage("counting");
    Rivals rivals = fit_->rivals(most, monitor_);
    const auto size_of = [&](const Candidate& own) {
      return own.length_of({Kind::flat, Kind::drawn_visible, Kind::drawn_hidden});
    };
    for (Labels& labels : rivals.sets) {
      std::optional<Candidate> rival = fit_->candidate_for(std::move(labels), monitor_);
      if (rival &&
          rival->length_of({Kind::stray, Kind::missing, Kind::missing_hidden, Kind::hatching}) ==
              0 &&
          size_of(*rival) <= size_of(all[0]) + drawings_.slack &&
          std::none_of(all.begin(), all.end(), [&](const Candidate& other) {
            return is_same_solid(*rival, other, drawings_);
          }))
        all.push_back(std::move(*rival));
    }
    return rivals.are_all;
  }

  // Cells that are thinner than the slack make no other solid.
  static bool is_same_solid(const Candidate& a, const Candidate& b, const Drawings& drawings) {
    return a.brep().faces.size() == b.brep().faces.size() &&
           a.brep().edges.size() == b.brep().edges.size() &&
           std::equal(
               a.brep().places.begin(), a.brep().places.end(), b.brep().places.begin(),
               b.brep().places.end(),
               [&](const Place& p, const Place& q) { return length(p - q) <= drawings.slack; }) &&
           std::abs(*a.meshed.solid.true_volume() - *b.meshed.solid.true_volume()) <=
               drawings.slack * drawings.size * drawings.size;
  }

  void give(Agreement agreement) {
    std::vector<Candidate> all{*fit_->best()};
    const bool is_guessed =
        agreement == Agreement::repaired || all[0].length_of({Kind::missing_hidden}) > 0 ||
        std::any_of(all[0].differences.begin(), all[0].differences.end(),
                    [&](const Difference& own) {
                      return own.kind == Kind::flat && own.is_curved && !options_.flat_edges;
                    });
    const bool is_exact = !is_guessed && lacking_ == Lacking::nothing && add_rivals(all);
    erase_where(all, [&](const Candidate& own) { return !is_wanted(own); });
    if (all.empty()) return result_->fail(against_options(options_));
    std::stable_sort(all.begin(), all.end(), [](const Candidate& a, const Candidate& b) {
      return std::pair(!a.brep().is_manifold, a.brep().shells.size()) <
             std::pair(!b.brep().is_manifold, b.brep().shells.size());
    });
    note_liberties(all[0], agreement);
    if (const auto point =
            all.size() > 1 ? fit_->point_between(all[0].labels, all[1].labels) : std::nullopt)
      result_->diagnostics.push_back(note_choice(point->first, point->second));
    result_->stage_counts = {all[0].brep().places.size(), all[0].brep().edges.size(),
                             all[0].brep().faces.size()};
    take_first(all[0].meshed, *result_);
    for (std::size_t i = 1; i < all.size(); ++i) result_->listed.push_back(all[i].meshed.solid);
    result_->set_count({all.size(), is_exact});
    if (!is_exact) result_->status = Status::ambiguous;
  }

  void note_liberties(const Candidate& first, Agreement agreement) {
    Relaxation& relaxation = result_->relaxation;
    std::vector<Diagnostic>& notes = result_->diagnostics;
    const bool adds_hidden = agreement == Agreement::repaired && (has_hidden_ || options_.strict);
    const bool drops_flat = options_.strict && !options_.flat_edges;
    const bool is_guess = !adds_hidden && first.length_of({Kind::missing_hidden}) > 0;
    relaxation.tolerance = options_.tolerance.value_or(
        drawings_.is_rounded ? nearest_double(rounded(drawings_.slack, drawings_.slack / 10)) : 0);
    relaxation.deviation = first.meshed.solid.boundary().deviation;
    relaxation.hidden_lines = is_guess || (!has_hidden_ && !options_.strict);
    relaxation.conventions = !threads_.empty() || drawings_.has_polylines ||
                             (!options_.strict && first.length_of({Kind::seam}) > 0);
    relaxation.flat_edges =
        options_.flat_edges || (!drops_flat && first.length_of({Kind::flat}) > 0);
    relaxation.line_types_ignored = first.length_of({Kind::drawn_visible, Kind::drawn_hidden}) > 0;

    relaxation.repairs = repairs_for(first.differences, adds_hidden, drops_flat, drawings_.slack);
    relaxation.repairs_are_fewest = relaxation.repairs.size() <= 1;
    std::vector<Difference> odd = first.differences;
    erase_where(odd,
                [](const Difference& own) { return own.kind == Kind::flat && !own.is_curved; });
    notes = describe(odd, {Kind::drawn_visible, Kind::drawn_hidden, Kind::flat}, name_,
                     drawings_.slack);
    if (is_guess) notes.push_back(note_guess(first.differences, name_, drawings_.slack));
    for (const Thread& thread : threads_) notes.push_back(note_thread(thread, name_));
  }

  const Options& options_;
  const Namer& name_;
  std::size_t effort_;
  Driver& driver_;
  Monitor& monitor_;
  Drawings drawings_;
  std::vector<Thread> threads_;
  bool has_hidden_ = false;
  double drawn_ = 0;  // The length of all lines.

  std::unique_ptr<Fit> fit_;
  Lacking lacking_ = Lacking::nothing;  // In that fit.
  Result result_ = std::make_shared<Reconstruction>();
};

}  // namespace

double misfit_of(const Views& views, const Options& options, std::size_t effort, Driver& driver) {
  driver.monitor().begin_stage("input checks");
  const Namer nameless = [](std::size_t) { return std::string(); };
  return Fitter(views, options, nameless, effort, driver).run(true).misfit;
}

Fitted best_fit(const Views& views, const Options& options, const Namer& name, std::size_t effort,
                Driver& driver) {
  driver.monitor().begin_stage("input checks");
  return Fitter(views, options, name, effort, driver).run(options.repair);
}

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
