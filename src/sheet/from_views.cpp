// SPDX-License-Identifier: GPL-3.0-or-later
// Views that come from an annotated drawing are judged by all that it says, and others by their lines.
#include <CGAL/Solid_reconstruction/from_views.h>

#include "sheet/Given_drawing.h"
#include "sheet/Layout.h"
#include "solid/Findings.h"
#include "verify/verify.h"
#include "views/Drawing.h"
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
  Options unmended = options;
  unmended.repair = false;
  const sheet::Layout layout = sheet::choose_layout(given.drawing, given.thickness, unmended);
  const Views& views = layout.views;
  Best_result found;
  solve_views(views, unmended, driver, found);
  Result result = found.get();
  if (!found.has_solid() && options.repair) {
    const Solutions hull = hull_of_views(views, unmended);
    if (!hull.empty()) result->listed = {*hull.begin()};
    if (!hull.empty()) result->set_count({1, false});
    result->decision.reset();
  }
  if (result->has_solid())
    give_verdict(verify::verify(given.drawing, *layout.source, *Solutions(result).begin(), driver.monitor()).account, options, *result);
  best.keep(std::move(result));
}

}  // namespace

Solutions from_views(const Views& views, const Options& options) {
  if (std::optional<Diagnostic> fault = find_malformed(views)) return Solutions::invalid(*fault);
  Driver driver(options, size_of(views));
  return solve_with(driver, options, [&](Best_result& best) {
    if (const Given_drawing* const given = given_drawing_of(views)) return solve_drawing(*given, options, driver, best);
    solve_views(views, options, driver, best);
    if (best->relaxation.leftover_lines) refuse(best->diagnostics, *best);
  });
}

Verdict check(const Views& views, const Solid& solid, const Options& options) {
  const Given_drawing* const given = find_malformed(views) ? nullptr : given_drawing_of(views);
  if (given == nullptr) return check_lines(views, solid, options);
  Monitor monitor({}, 0);
  Account account = verify::verify_in_any_pose(given->drawing, solid, monitor).account;
  
  return {first_few(account.differences), {}, std::move(account)};
}

}  // namespace CGAL::Solid_reconstruction
