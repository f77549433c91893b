// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/attempt.h"

#include "geometry/incidence.h"
#include "support/Diagnostic_kind.h"
#include "views/View_graph.h"
#include "views/demands.h"
#include "views/pseudo_wire_frame.h"
#include "views/straightened.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

// The engine blames edges and demands, which stand for claims.
std::vector<Claim> claims_behind(const Reconstruction& failure, const Claims& claims) {
  std::vector<Claim> blamed;
  for (const Claim_id id : failure.faults.claims) {
    if (id != none<Claim_id>) blamed.push_back(claims[id]);
  }
  for (const Edge edge : failure.faults.edges) {
    if (const auto* id = std::get_if<Claim_id>(&failure.complex->skeleton.edges[edge].provenance))
      blamed.push_back(claims[*id]);
  }
  return blamed;
}

}  // namespace

Begun begin_attempt(const Views& views, Liberties liberties, const Options& options,
                    Monitor& monitor, std::vector<Claim>* blamed) {
  const auto claims = std::make_shared<Claims>();
  Pseudo_wire_frame pseudo;
  try {
    monitor.begin_stage("input checks");
    pseudo =
        make_pseudo_wire_frame(views, liberties.tolerance, liberties.flat_edges, *claims, monitor);
  } catch (const Too_close& error) {
    return failed_attempt(too_close_at(error.place), liberties, options);
  }
  if (!pseudo.contradicted.empty() || pseudo.skeleton.edges.empty()) {
    if (blamed != nullptr) *blamed = joined(pseudo.contradicted);
    Faults faults = faults_of(views, pseudo.contradicted, false);
    faults.line_types_may_mend = false;  // They have not been looked at yet.
    return failed_attempt(std::move(faults), liberties, options);
  }

  const auto add_demands = [&views, liberties, claims, &monitor](Reconstruction& result,
                                                                 std::vector<Pin>& /*pins*/) {
    add_demands_of(views, result, liberties, *claims, monitor);
  };
  Begun begun = begin_attempt(std::move(pseudo.skeleton), liberties, options, monitor, add_demands);
  begun.finish = [finish = std::move(begun.finish), &views, claims, blamed] {
    Result result = finish();
    if (result->has_solid() || result->faults.is_due_to_options ||
        result->faults.cause() == Diagnostic_kind::too_close)
      return result;
    const std::vector<Claim> culprits = claims_behind(*result, *claims);
    if (blamed != nullptr) *blamed = joined(culprits);
    Faults faults = faults_of(views, culprits, true);
    faults.line_types_may_mend = result->decision.has_value();
    result->fail(std::move(faults));
    return result;
  };
  return begun;
}

Tolerances tolerances_of(const Views& views) {
  Tolerances finest;
  for (const View& view : views.views) {
    Tolerances own(lines_of(view));
    const double magnification = Camera(view.projection).magnification();
    for (double& tolerance : own.rising) tolerance /= magnification;
    own.untried /= magnification;
    // The view that shows the most digits tells how the others were rounded.
    if (!view.detail && !own.rising.empty() &&
        (finest.rising.empty() || own.rising[0] < finest.rising[0]))
      finest = own;
  }
  return finest;
}

bool needs_fit(const Views& views) {
  return has_curves(views) ||
         std::any_of(views.views.begin(), views.views.end(), [](const View& view) {
           return view.cut || view.annotated || !view.optional_lines.empty();
         });
}

bool has_line_types(const Views& views) {
  return std::any_of(views.views.begin(), views.views.end(), [](const View& view) {
    return std::any_of(view.lines.begin(), view.lines.end(),
                       [](const Drawn_line& line) { return line.type != Line_type::unknown; });
  });
}

std::size_t size_of(const Views& views) {
  std::size_t curves = 0;
  for (const View& view : views.views) curves += view.curves.size();
  return 4 * (number_of_lines(views) + 32 * curves);
}

std::size_t number_of_lines(const Views& views) {
  std::size_t count = 0;
  for (const View& view : views.views) count += view.lines.size();
  return count;
}

}  // namespace CGAL::Solid_reconstruction::internal
