// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/trial.h"

#include "geometry/incidence.h"
#include "views/Drawing.h"
#include "views/demands.h"
#include "views/pseudo_wire_frame.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

// The engine blames edges and demands, which stand for claims.
std::vector<Claim> claims_behind(const Reconstruction& failure, const Claims& claims) {
  std::vector<std::size_t> origins = failure.faults.demands;
  for (const Edge edge : failure.faults.edges)
    origins.push_back(failure.complex->skeleton.edges[edge].origin);
  std::vector<Claim> blamed;
  for (const std::size_t origin : origins) {
    if (origin != 0) blamed.push_back(claims[origin]);
  }
  return blamed;
}

}  // namespace

Trial begin_trial(const Views& views, const Curved_views* curved, Leeway leeway,
                  const Options& options, Monitor& monitor, std::vector<Claim>* blamed) {
  const auto claims = std::make_shared<Claims>();
  Pseudo_wire_frame pseudo;
  try {
    monitor.begin_stage("input checks");
    pseudo = make_pseudo_wire_frame(views, curved, leeway.tolerance, leeway.flat_edges, *claims,
                                    monitor);
  } catch (const Too_close& error) {
    return failed_trial(too_close_at(error.place), leeway, options);
  }
  if (!pseudo.contradicted.empty() || pseudo.skeleton.edges.empty()) {
    if (blamed != nullptr) *blamed = joined(pseudo.contradicted);
    return failed_trial(faults_of(views, pseudo.contradicted, false), leeway, options);
  }

  const auto add_demands = [&views, curved, leeway, claims, &monitor](Reconstruction& result,
                                                                      std::vector<Pin>& /*pins*/) {
    if (curved != nullptr) result.set_curves(curved->curved_edges);
    result.demands = demands_of(views, result, leeway, *claims, monitor);
  };
  Trial trial = begin_trial(std::move(pseudo.skeleton), leeway, options, monitor, add_demands);
  trial.finish = [finish = std::move(trial.finish), &views, claims, blamed] {
    Attempt result = finish();
    if (result->has_solid() || result->faults.is_due_to_options ||
        result->diagnostics[0].kind == "too_close")
      return result;
    const std::vector<Claim> culprits = claims_behind(*result, *claims);
    if (blamed != nullptr) *blamed = joined(culprits);
    result->fail(faults_of(views, culprits, true));
    return result;
  };
  return trial;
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

std::size_t number_of_lines(const Views& views) {
  std::size_t count = 0;
  for (const View& view : views.views) count += view.lines.size();
  return count;
}

}  // namespace CGAL::Solid_reconstruction::internal
