// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/solve_views.h"

#include "engine/engine.h"
#include "support/Diagnostic_kind.h"
#include "sweeps/best_fit.h"
#include "views/View_graph.h"
#include "views/forward.h"
#include "views/likeliest.h"
#include "views/repair.h"
#include "views/straightened.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction {

using namespace internal;
using sweeps::Agreement;

namespace {

// The faults of the attempt that kept the line types become notes on the one that did not.
void note_line_types(const Reconstruction& typed, Reconstruction& untyped) {
  const auto is_about_type = [](const Diagnostic& diagnostic) {
    return kind_of(diagnostic) == Diagnostic_kind::line_type;
  };
  if (std::any_of(typed.diagnostics.begin(), typed.diagnostics.end(), is_about_type))
    untyped.diagnostics = typed.diagnostics;
}

// The fit takes about 10 microseconds for each piece of a curve. Flat views have had their exact
// attempt, and get less.
constexpr std::size_t effort_for_curves = 400'000, effort_for_lines = 100'000,
                      effort_for_layout = 25'000;

bool has_only_visible_lines(const Views& views) {
  return std::all_of(views.views.begin(), views.views.end(), [](const View& view) {
    return std::all_of(view.lines.begin(), view.lines.end(),
                       [](const Drawn_line& line) { return line.type == Line_type::visible; });
  });
}

// Complete views with flat faces are solved exactly, and all others by the best fit.
class Views_solver {
public:
  Views_solver(const Views& views, const Options& options, Driver& driver)
      : views_(views), options_(options), driver_(driver) {}

  double misfit() {
    Best_result best;
    if (!needs_fit(views_) && driver_.run({steps(best)[0]})) return 0;

    // A hole has at least so many pieces of curves.
    constexpr std::size_t pieces_in_hole = 16;
    const auto is_too_large = [&](const View& view) {
      return pieces_in_hole * view.curves.size() > effort_for_layout;
    };
    return std::any_of(views_.views.begin(), views_.views.end(), is_too_large)
               ? 1
               : sweeps::misfit_of(views_, options_, effort_for_layout, driver_);
  }

  void solve(Best_result& best) {
    if (needs_fit(views_)) return best.keep(fit_or_refuse());
    const std::vector<Step> exact = steps(best);
    sweeps::Fitted fitted;
    // Leaving hidden lines out is a smaller liberty than the later ones of the exact method.
    if (!driver_.run({exact[0]}) && best.has_failed())
      fitted = sweeps::best_fit(views_, options_, namer(), allowed(effort_for_lines), driver_);
    const bool is_guess =
        fitted.result && fitted.result->relaxation.hidden_lines && !fitted.result->count.is_exact;
    if (fitted.agreement == Agreement::full && is_guess) return best.keep(fitted.result);
    if (fitted.agreement == Agreement::repaired && !has_one_line_repair(fitted, best) &&
        !is_mended_exactly(fitted, best))
      return best.keep(fitted.result);
    if (best.has_failed()) driver_.run({exact.begin() + 1, exact.end()});
    // The fit may also allow for a rounding that the exact method does not.
    if (best.has_failed() &&
        (fitted.agreement == Agreement::full ||
         (fitted.agreement == Agreement::lenient && (is_guess || options_.repair))))
      return best.keep(fitted.result);
    if (best.has_failed() && options_.repair) repair_line_by_line(fitted, best);
    if (best.has_solid()) conclude(*best);
    if (!best.has_failed()) return;
    blame_missing_lines(fitted, *best);
    tolerances_.note_untried(best->diagnostics);
  }

private:
  sweeps::Namer namer() const {
    return [this](std::size_t view) { return name_of(views_, view); };
  }

  std::size_t allowed(std::size_t effort) const { return options_.count_all ? 8 * effort : effort; }

  Result fit_or_refuse() {
    if (Result result =
            sweeps::best_fit(views_, options_, namer(), allowed(effort_for_curves), driver_).result)
      return result;
    const Diagnostic fault = diagnostic_of(
        Diagnostic_kind::unsupported_surface,
        "views with curves or cuts can be fitted only if two of them are at a right angle");
    return failed_attempt({{fault}, {}, {}}, {}, options_).finish();
  }

  // With the lines that the fit has added and dropped, the views may be complete, and give exact
  // solids and their count.
  bool is_mended_exactly(const sweeps::Fitted& fitted, Best_result& best) {
    const std::optional<Views> mended = with_repairs(views_, fitted.result->relaxation.repairs);
    if (!mended) return false;
    const Result result =
        begin_attempt(*mended, {options_.tolerance.value_or(0)}, options_, driver_.monitor())
            .finish();
    if (!result->has_solid()) return false;
    result->relaxation.repairs = fitted.result->relaxation.repairs;
    result->relaxation.repairs_are_fewest = fitted.result->relaxation.repairs_are_fewest;
    best.keep(result);
    return true;
  }

  // The fit weighs lines by their length, and may add a few short ones for one that is long.
  bool has_one_line_repair(const sweeps::Fitted& fitted, Best_result& best) {
    constexpr std::size_t few = 6;
    const std::size_t count = fitted.result->relaxation.repairs.size();
    const Result result = count < 2 || count > few
                              ? nullptr
                              : repair_one_line(views_, {options_.tolerance.value_or(0)}, options_,
                                                driver_.monitor());
    if (result) best.keep(result);
    return best.has_solid();
  }

  // This is for views that the fit cannot read. Where that has only failed, the work is limited.
  void repair_line_by_line(const sweeps::Fitted& fitted, Best_result& best) {
    constexpr std::size_t most_work = 700'000;
    Monitor& monitor = driver_.monitor();
    const std::optional<std::size_t> limit = monitor.work_limit;
    if (fitted.has_read_all) monitor.work_limit = monitor.work() + allowed(most_work);
    try {
      if (Result repaired = repair(views_, liberties_of(best->relaxation), options_, monitor))
        best.keep(std::move(repaired));
    } catch (const Over_budget&) {
      // There is no repair.
    }
    monitor.work_limit = limit;
    if (!best.has_solid()) note_no_repair(*best);
  }

  void conclude(Reconstruction& result) {
    if (result.relaxation.line_types_ignored) note_line_types(*typed_, result);
    result.relaxation.hidden_lines =
        !options_.strict && has_only_visible_lines(views_) && !result.relaxation.line_types_ignored;
    rank_solids(result, driver_.monitor());
    count_solids(result, driver_.monitor());
    note_choice(result, driver_.monitor());
    redraw(result);
  }

  // The first solid is drawn as `check()` would do it. If that differs, the count is not claimed.
  void redraw(Reconstruction& result) {
    driver_.monitor().begin_stage("redrawing");
    const Selection selection = result.decision->selection(*result.decision->first());
    const Boundary first =
        boundary_of(result.complex, result.cells, selection, result.relaxation.deviation);
    // A vertex may be as far from where it is drawn as two that were welded.
    Liberties liberties = liberties_of(result.relaxation);
    const Point_set& points = result.complex->skeleton.points;
    if (liberties.tolerance > 0)
      liberties.tolerance =
          std::max(margin::tolerance_step * liberties.tolerance,
                   margin::long_computation * points.unscaled(points.magnitude()));
    const std::vector<Diagnostic> differences =
        differences_from(with_repairs(views_, result.relaxation.repairs).value(), first, liberties,
                         driver_.monitor());
    // Edges that lie flat and a solid that touches itself are signs of lines that are at fault.
    if (differences.empty() &&
        (!result.relaxation.flat_edges || options_.flat_edges || first.is_manifold))
      return;
    result.diagnostics.insert(result.diagnostics.end(), differences.begin(), differences.end());
    result.count.is_exact = false;
    result.status = Status::ambiguous;
  }

  // The exact method can only name the lines that a missing one would have confirmed.
  static void blame_missing_lines(const sweeps::Fitted& fitted, Reconstruction& failure) {
    constexpr double few = 0.1;
    const auto is_missing = [](const Diagnostic& fault) {
      return kind_of(fault) == Diagnostic_kind::missing_line;
    };
    if (fitted.misfit < few && std::any_of(fitted.result->diagnostics.begin(),
                                           fitted.result->diagnostics.end(), is_missing))
      failure.diagnostics = fitted.result->diagnostics;
  }

  std::vector<Step> steps(Best_result& best) {
    const auto begin = [this, &best](const Liberties& liberties) {
      if (liberties.ignores_line_types && !typed_) typed_ = best.get();
      return begin_attempt(views_, liberties, options_, driver_.monitor());
    };
    return steps_for(allowed_liberties(options_, has_line_types(views_)), best.attempts(begin),
                     [this] { return larger_tolerances(); });
  }

  std::vector<double> larger_tolerances() {
    if (may_choose_tolerance(options_) && tolerances_.rising.empty())
      tolerances_ = tolerances_of(views_);
    return tolerances_.rising;
  }

  const Views& views_;
  const Options& options_;
  Driver& driver_;
  Tolerances tolerances_;
  Result typed_;  // The best failure before line types were ignored.
};

}  // namespace

double internal::misfit_of(const Views& views, const Options& options, Driver& driver) {
  return find_malformed(views) || find_bad_tolerance(options)
             ? 1
             : Views_solver(views, options, driver).misfit();
}

void internal::solve_views(const Views& views, const Options& options, Driver& driver,
                           Best_result& best) {
  Views_solver(views, options, driver).solve(best);
}

}  // namespace CGAL::Solid_reconstruction
