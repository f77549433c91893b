// SPDX-License-Identifier: GPL-3.0-or-later
// Views that come from an annotated drawing are judged by all that it says, and others by their
// lines.
#include <CGAL/Solid_reconstruction/from_views.h>

#include <CGAL/Solid_reconstruction/from_drawing.h>

#include "drawing/reading_of.h"
#include "sheet/Layout.h"
#include "sheet/solve_drawing.h"
#include "verify/verify.h"
#include "views/View_graph.h"
#include "views/attempt.h"
#include "views/solve_views.h"

namespace CGAL::Solid_reconstruction {

using namespace internal;

namespace {

bool has_hidden_curves(const Views& views) {
  return std::any_of(views.views.begin(), views.views.end(), [](const View& view) {
    return std::any_of(view.curves.begin(), view.curves.end(),
                       [](const Drawn_curve& own) { return own.type == Line_type::hidden; });
  });
}

}  // namespace

Sheet_reading Drawing::reading() const {
  const std::vector<drawing::View_layout>& layouts = given_->drawing.layouts;
  return reading_of(given_->drawing, layouts.empty() ? nullptr : layouts.data());
}

std::optional<Unit> Drawing::unit() const { return given_->drawing.unit; }
const std::vector<Diagnostic>& Drawing::notes() const { return given_->notes; }
bool Drawing::is_annotated() const { return given_->is_annotated; }

Solutions from_drawing(const Drawing& drawing, const Options& options) {
  const Given_drawing& given = *drawing.given();
  if (const std::string fault = sheet::why_no_views(given.drawing); !fault.empty())
    return Solutions::invalid(diagnostic_of(Diagnostic_kind::bad_input, fault));
  Driver driver(options, given.drawing.sheets[0].marks.size());
  return solve_with(driver, options,
                    [&](Best_result& best) { best.keep(solve_drawing(given, options, driver)); });
}

Account check(const Drawing& drawing, const Solid& solid) {
  Monitor monitor({}, 0);
  return verify::verify_in_any_pose(drawing.given()->drawing, solid, monitor);
}

Solutions from_views(const Views& views, const Options& options) {
  const Source_of_views* const source = source_of(views);
  if (source != nullptr && source->given->is_annotated)
    return from_drawing(Drawing(source->given), options);
  if (std::optional<Diagnostic> fault = find_malformed(views)) return Solutions::invalid(*fault);
  Driver driver(options, size_of(views));
  return solve_with(driver, options, [&](Best_result& best) {
    solve_views(views, options, driver, best);
    const bool is_unsure = best.has_failed() || !best->relaxation.repairs.empty() ||
                           (best->relaxation.hidden_lines && has_hidden_curves(views));
    if (source != nullptr && !options.strict && is_unsure && has_curves(views))
      best.keep(solve_as_drawing(*source, best.get(), options, driver));
  });
}

Verdict check(const Views& views, const Solid& solid, const Options& options) {
  const Source_of_views* const source = source_of(views);
  const auto by_verifier = [&] {
    return Verdict{first_few(check(Drawing(source->given), solid).differences), {}};
  };
  if (source != nullptr && source->given->is_annotated) return by_verifier();
  Verdict strict = check_lines(views, solid, options);
  const bool may_be_rough = source != nullptr && !options.strict && has_curves(views);
  return !strict.faults.empty() && may_be_rough && by_verifier().faults.empty() ? Verdict()
                                                                                : strict;
}

}  // namespace CGAL::Solid_reconstruction
