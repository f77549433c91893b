// SPDX-License-Identifier: GPL-3.0-or-later
// Views that come from an annotated drawing are judged by all that it says, and others by their lines.
#include <CGAL/Solid_reconstruction/from_views.h>

#include <CGAL/Solid_reconstruction/from_drawing.h>

#include "drawing/reading_of.h"
#include "curved/mesh_solid.h"
#include "features/search.h"
#include "io/step/building.h"
#include "sheet/Given_drawing.h"
#include "sheet/Layout.h"
#include "solid/Findings.h"
#include "verify/verify.h"
#include "views/View_graph.h"
#include "views/attempt.h"
#include "views/solve_views.h"

namespace CGAL::Solid_reconstruction {

using namespace internal;

namespace {

std::vector<Diagnostic> first_few(const std::vector<Diagnostic>& all) {
  Findings findings;
  for (const Diagnostic& own : all) findings.add([&] { return own; });
  return std::move(findings).take();
}

// The account replaces what the search has to say of lines.
bool is_about_lines(const Diagnostic& note) {
  constexpr std::array kinds{Diagnostic_kind::leftover_line, Diagnostic_kind::guess, Diagnostic_kind::line_type, Diagnostic_kind::flat_curve, Diagnostic_kind::contradicted_line};
  return std::count(kinds.begin(), kinds.end(), kind_of(note)) > 0;
}

void refuse(std::vector<Diagnostic> faults, Reconstruction& result) {
  result.listed.clear();
  result.decision.reset();
  result.fail({std::move(faults), {}, {}});
}

void give_verdict(Account account, const Options& options, Reconstruction& result) {
  const bool is_draft = account.verdict == Account::Verdict::draft;
  if (!is_draft && result.count.value > 1) {
    account.assumptions.push_back({"part.solid", 1, "Other solids have the same lines"});
    account.verdict = Account::Verdict::assumed;
  }
  erase_where(result.diagnostics, is_about_lines);
  const std::vector<Diagnostic> differences = first_few(account.differences);
  result.diagnostics.insert(result.diagnostics.begin(), differences.begin(), differences.end());
  result.relaxation.leftover_lines = is_draft;
  if (account.verdict == Account::Verdict::verified) result.set_count({1, true});
  if (account.verdict != Account::Verdict::verified && result.count.value == 1) {
    result.count.is_exact = false;
    result.status = Status::ambiguous;
  }
  if (is_draft && !options.repair) refuse(differences, result);
  result.account = std::move(account);
}

void solve_drawing(const Given_drawing& given, const Options& options, Driver& driver, Best_result& best) {
  Monitor& monitor = driver.monitor();
  std::vector<std::pair<features::Found_part, const drawing::View_layout*>> parts;
  for (const drawing::View_layout& layout : given.drawing.layouts) {
    parts.emplace_back(features::find_part(given.drawing, layout, monitor), &layout);
    if (parts.back().first.misfit < 3) break;
  }
  std::stable_sort(parts.begin(), parts.end(), [](const auto& a, const auto& b) { return a.first.cost + 2 < b.first.cost; });
  Result result = std::make_shared<Reconstruction>();
  std::optional<verify::Verification> chosen;
  std::string why;
  for (const auto& [found, layout] : parts) {
    monitor.begin_stage("building");
    std::variant<Brep, std::string> built = build_part(found.part, [&] { return !monitor.should_stop(); });
    if (built.index() == 1) { why = std::get<1>(built); continue; }
    Meshed_solid meshed = mesh_solid(std::get<Brep>(std::move(built)), true, options, monitor);
    verify::Verification own = verify::verify(given.drawing, *layout, meshed.solid, monitor);
    if (chosen && own.misfit >= chosen->misfit) continue;
    chosen = std::move(own);
    result = std::make_shared<Reconstruction>();
    take_first(std::move(meshed), *result);
    result->set_count({1, false});
    if (chosen->misfit == 0) break;
  }
  if (chosen) give_verdict(std::move(chosen->account), options, *result);
  else result->fail({{diagnostic_of(Diagnostic_kind::unsupported_surface, why)}, {}, {}});
  best.keep(std::move(result));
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
  return solve_with(driver, options, [&](Best_result& best) { solve_drawing(given, options, driver, best); });
}

Account check(const Drawing& drawing, const Solid& solid) {
  Monitor monitor({}, 0);
  return verify::verify_in_any_pose(drawing.given()->drawing, solid, monitor);
}

Solutions from_views(const Views& views, const Options& options) {
  if (std::optional<Diagnostic> fault = find_malformed(views)) return Solutions::invalid(*fault);
  if (const auto given = given_drawing_of(views)) return from_drawing(Drawing(given), options);
  Driver driver(options, size_of(views));
  return solve_with(driver, options, [&](Best_result& best) {
    solve_views(views, options, driver, best);
    if (best->relaxation.leftover_lines) refuse(best->diagnostics, *best);
  });
}

Verdict check(const Views& views, const Solid& solid, const Options& options) {
  const auto given = find_malformed(views) ? nullptr : given_drawing_of(views);
  return given ? Verdict{first_few(check(Drawing(given), solid).differences), {}} : check_lines(views, solid, options);
}

}  // namespace CGAL::Solid_reconstruction
