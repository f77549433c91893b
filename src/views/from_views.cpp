// SPDX-License-Identifier: GPL-3.0-or-later
#include <CGAL/Solid_reconstruction/from_views.h>

#include "views/Drawing.h"
#include "views/repair.h"
#include "wire_frame/curved.h"
#include "wire_frame/engine.h"
#include "wire_frame/refinement.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction {

using namespace internal;

namespace {

bool has_line_types(const Views& views) {
  return std::any_of(views.views.begin(), views.views.end(), [](const View& view) {
    return std::any_of(view.lines.begin(), view.lines.end(),
                       [](const Drawn_line& line) { return line.type != Line_type::unknown; });
  });
}

// The faults of the attempt that kept the line types become notes on the one that did not.
void note_line_types(const Reconstruction& typed, Reconstruction& untyped) {
  const auto is_about_type = [](const Diagnostic& diagnostic) {
    return diagnostic.kind == "line_type";
  };
  if (std::any_of(typed.diagnostics.begin(), typed.diagnostics.end(), is_about_type))
    untyped.diagnostics = typed.diagnostics;
}

void try_repair(const Views& views, const Options& options, Attempts& attempts, Monitor& monitor) {
  const Relaxation& used = attempts.best()->relaxation;
  if (Attempt repaired = repair(views, {used.tolerance, used.flat_edges, used.line_types_ignored},
                                options, monitor)) {
    attempts.keep(std::move(repaired));
  } else {
    note_no_repair(*attempts.best());
  }
}

void solve(const Views& drawn, const Options& options, Attempts& attempts, Monitor& monitor) {
  const std::unique_ptr<const Curved_views> curved =
      has_curves(drawn) ? std::make_unique<Curved_views>(drawn, options.chord, monitor) : nullptr;
  const Views& views = curved ? curved->views : drawn;
  if (curved && !curved->unsupported.empty())
    return attempts.keep(failed_trial({curved->unsupported, {}, {}}, {}, options).finish());
  const Attempts::Begin begin = [&](Leeway leeway) {
    return begin_trial(views, curved.get(), leeway, options, monitor);
  };
  const std::vector<double> given{options.tolerance.value_or(0)};
  attempts.climb(begin, {0, options.flat_edges}, given);
  Tolerances tolerances = attempts.have_failed() && !options.strict && !options.tolerance
                              ? tolerances_of(views)
                              : Tolerances();
  if (curved)
    erase_where(tolerances.rising,
                [&](double tolerance) { return tolerance > curved->curved_edges->least_bend; });
  attempts.climb(begin, {0, options.flat_edges}, tolerances.rising);
  const Attempt typed = attempts.best();
  const bool may_ignore_types = !options.strict && has_line_types(views);
  if (may_ignore_types) {
    attempts.climb(begin, {0, options.flat_edges, true}, given);
    attempts.climb(begin, {0, options.flat_edges, true}, tolerances.rising);
  }
  if (!options.strict && !options.flat_edges) {
    attempts.climb(begin, {0, true}, given);
    attempts.climb(begin, {0, true}, tolerances.rising);
    if (may_ignore_types) attempts.climb(begin, {0, true, true}, given);
    if (may_ignore_types) attempts.climb(begin, {0, true, true}, tolerances.rising);
  }
  if (attempts.have_failed() && options.repair && !curved)
    try_repair(views, options, attempts, monitor);
  if (attempts.have_failed() && options.repair && curved)
    attempts.best()->diagnostics.push_back(
        {"no_repair", "views that have curves are not repaired", {}, {}});

  Reconstruction& result = *attempts.best();
  if (curved) result.set_curves(curved->curved_edges);
  if (result.has_solid()) {
    if (result.relaxation.line_types_ignored) note_line_types(*typed, result);
    note_flat_curves(result);
    count_solids(result, monitor);
  } else if (attempts.have_failed()) {
    tolerances.note_untried(result.diagnostics);
  }
}

}  // namespace

Solutions from_views(const Views& views, const Options& options) {
  if (std::optional<Diagnostic> fault = find_malformed(views)) return Solutions::invalid(*fault);
  return run_attempts(
      options, 4 * number_of_lines(views), [&](Attempts& attempts, Monitor& monitor) {
        solve_with_fine_facets(options, attempts, [&](const Options& own, Attempts& results) {
          solve(views, own, results, monitor);
        });
      });
}

}  // namespace CGAL::Solid_reconstruction
