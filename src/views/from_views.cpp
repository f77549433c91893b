// SPDX-License-Identifier: GPL-3.0-or-later
#include <CGAL/Solid_reconstruction/from_views.h>

#include "engine/engine.h"
#include "support/Diagnostic_kind.h"
#include "views/Drawing.h"
#include "views/facets/flat_curves.h"
#include "views/facets/refinement.h"
#include "views/repair.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction {

using namespace internal;

namespace {

// The faults of the attempt that kept the line types become notes on the one that did not.
void note_line_types(const Reconstruction& typed, Reconstruction& untyped) {
  const auto is_about_type = [](const Diagnostic& diagnostic) {
    return kind_of(diagnostic) == Diagnostic_kind::line_type;
  };
  if (std::any_of(typed.diagnostics.begin(), typed.diagnostics.end(), is_about_type))
    untyped.diagnostics = typed.diagnostics;
}

void try_repair(const Views& views, const Options& options, Best_result& best, Monitor& monitor) {
  if (Result repaired = repair(views, liberties_of(best->relaxation), options, monitor)) {
    best.keep(std::move(repaired));
  } else {
    note_no_repair(*best);
  }
}

// Views with their curves in pieces, and the attempts at them.
class Views_solver {
public:
  Views_solver(const Views& drawn, const Options& options, Driver& driver)
      : options_(options),
        driver_(driver),
        curved_(has_curves(drawn)
                    ? std::make_unique<Curved_views>(drawn, options.chord, driver.monitor())
                    : nullptr),
        views_(curved_ ? curved_->views : drawn) {}

  bool has_solid_as_drawn() {
    Best_result best;
    return is_supported() && driver_.run({steps(best)[0]});
  }

  void solve(Best_result& best) {
    if (!is_supported())
      return best.keep(failed_attempt({curved_->unsupported, {}, {}}, {}, options_).finish());
    driver_.run(steps(best));
    if (best.has_failed() && options_.repair && !curved_)
      try_repair(views_, options_, best, driver_.monitor());
    if (best.has_failed() && options_.repair && curved_)
      best->diagnostics.push_back(
          diagnostic_of(Diagnostic_kind::no_repair, "views that have curves are not repaired"));

    if (curved_) best->set_curves(curved_->curved_edges);
    if (best.has_solid()) {
      if (best->relaxation.line_types_ignored) note_line_types(*typed_, *best);
      note_flat_curves(*best);
      count_solids(*best, driver_.monitor());
    } else if (best.has_failed()) {
      tolerances_.note_untried(best->diagnostics);
    }
  }

private:
  bool is_supported() const { return !curved_ || curved_->unsupported.empty(); }

  std::vector<Step> steps(Best_result& best) {
    const auto begin = [this, &best](const Liberties& liberties) {
      if (liberties.ignores_line_types && !typed_) typed_ = best.get();
      return begin_attempt(views_, curved_.get(), liberties, options_, driver_.monitor());
    };
    return steps_for(allowed_liberties(options_, has_line_types(views_)), best.attempts(begin),
                     [this] { return larger_tolerances(); });
  }

  std::vector<double> larger_tolerances() {
    if (!may_choose_tolerance(options_) || !tolerances_.rising.empty()) return tolerances_.rising;
    tolerances_ = tolerances_of(views_);
    if (curved_)
      erase_where(tolerances_.rising,
                  [&](double tolerance) { return tolerance > curved_->curved_edges->least_bend; });
    return tolerances_.rising;
  }

  const Options& options_;
  Driver& driver_;
  const std::unique_ptr<const Curved_views> curved_;
  const Views& views_;
  Tolerances tolerances_;
  Result typed_;  // The best failure before line types were ignored.
};

}  // namespace

bool internal::has_solid_as_drawn(const Views& views, const Options& options, Driver& driver) {
  return !find_malformed(views) && !find_bad_tolerance(options) &&
         Views_solver(views, options, driver).has_solid_as_drawn();
}

Solutions from_views(const Views& views, const Options& options) {
  if (std::optional<Diagnostic> fault = find_malformed(views)) return Solutions::invalid(*fault);
  Driver driver(options, size_of(views));
  return solve_with(driver, options, [&](Best_result& best) {
    solve_with_fine_facets(options, best, [&](const Options& own, Best_result& result) {
      Views_solver(views, own, driver).solve(result);
    });
  });
}

}  // namespace CGAL::Solid_reconstruction
