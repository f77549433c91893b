// SPDX-License-Identifier: GPL-3.0-or-later
#include "engine/attempts.h"

#include "engine/engine.h"
#include "geometry/incidence.h"
#include "support/Diagnostic_kind.h"
#include "tidy/tidy_skeleton.h"
#include "tidy/tolerant_planes.h"

#include <boost/container_hash/hash.hpp>

#include <limits>
#include <optional>

namespace CGAL::Solid_reconstruction::internal {
namespace {

constexpr std::size_t worst_severity = std::numeric_limits<std::uint32_t>::max();

Result new_attempt(Liberties liberties, const Options& options) {
  Result result = std::make_shared<Reconstruction>();
  result->options = options;
  result->relaxation = to_relaxation(liberties);
  return result;
}

template <class Stages>
void run_guarded(Reconstruction& result, Stages stages) {
  try {
    stages();
  } catch (const Too_close& error) {
    *result.complex = {};
    result.cells = {};
    result.fail(too_close_at(error.place));
    // That is more to the point than the bare edges of a smaller tolerance.
    if (result.every_edge_has_faces) result.faults.severity = 2;
  }
}

// Stages 1 and 2.
Planar_graphs find_planes(Skeleton edges, Reconstruction& result, Monitor& monitor) {
  Skeleton& skeleton = result.complex->skeleton;
  monitor.begin_stage("input checks");
  skeleton = make_tidy(std::move(edges), monitor);
  if (skeleton.edges.empty()) {
    const char* const reason = result.relaxation.tolerance == 0
                                   ? "there is no edge of any length"
                                   : "no edge is longer than the tolerance";
    result.fail(
        {{diagnostic_of(Diagnostic_kind::bad_input, reason)}, {}, {}, false, worst_severity});
    result.status = Status::invalid;
    return {};
  }
  monitor.begin_stage("planar graphs");
  Planar_graphs graphs = find_planes_of(skeleton, monitor);
  result.relaxation.deviation =
      skeleton.points.unscaled(std::max(skeleton.deviation, graphs.deviation));
  return graphs;
}

std::size_t fingerprint_of(const Skeleton& skeleton, const Planar_graphs& graphs) {
  std::size_t hash = 0;
  for (const Skeleton::Edge_data& edge : skeleton.edges) boost::hash_combine(hash, edge.ends);
  std::size_t planes = 0;  // Their order does not matter.
  for (const Plane_id plane : graphs.edges.ids())
    planes += boost::hash_range(graphs.edges[plane].begin(), graphs.edges[plane].end());
  boost::hash_combine(hash, planes);
  return hash;
}

}  // namespace

Faults too_close_at(const Point& place) {
  const std::string message = "near " + to_string(place) +
                              " some edges are neither within the tolerance of one another nor "
                              "clearly apart; try a larger or a smaller one";
  return {
      {diagnostic_of(Diagnostic_kind::too_close, message, {place})}, {}, {}, false, worst_severity};
}

Begun begin_attempt(Skeleton edges, Liberties liberties, const Options& options, Monitor& monitor,
                    Demand_source demands) {
  Result result = new_attempt(liberties, options);
  edges.points.set_tolerance(liberties.tolerance);
  for (Skeleton::Edge_data& edge : edges.edges) {
    if (liberties.flat_edges && edge.role == Role::certain) edge.role = Role::on_surface;
  }
  Planar_graphs graphs;
  run_guarded(*result, [&] { graphs = find_planes(std::move(edges), *result, monitor); });
  const std::size_t fingerprint = fingerprint_of(result->complex->skeleton, graphs);
  return {fingerprint,
          [result, graphs = std::move(graphs), demands = std::move(demands), &monitor] {
            if (result->status == Status::stopped)
              run_guarded(*result, [&] { flesh_out(*result, graphs, demands, monitor); });
            return result;
          }};
}

Begun failed_attempt(Faults faults, Liberties liberties, const Options& options) {
  Result result = new_attempt(liberties, options);
  result->fail(std::move(faults));
  return {result->faults.severity, [result] { return result; }};
}

Raw_edges edges_of(const Reconstruction& result, const std::vector<Edge>& without) {
  Raw_edges raw = raw_edges_of(result.complex->skeleton);
  for (const Edge edge : without) raw.edges[number(edge)].role = Role::cutting;
  erase_where(raw.edges,
              [](const Skeleton::Edge_data& edge) { return edge.role == Role::cutting; });
  return raw;
}

Ending ending_of(const Reconstruction& result) {
  if (result.has_solid()) return {Ending::State::solved};
  const Faults& faults = result.faults;
  const bool is_settled = faults.is_due_to_options || result.status == Status::invalid;
  Ending ending{is_settled ? Ending::State::settled : Ending::State::failed, faults.cause(),
                faults.severity};
  ending.flat_edges_may_mend = faults.flat_edges_may_mend;
  ending.line_types_may_mend = faults.line_types_may_mend;
  return ending;
}

std::function<Attempt(const Liberties&)> Best_result::attempts(Begin begin) {
  return [this, begin = std::move(begin)](const Liberties& liberties) {
    Begun begun = begin(liberties);
    return Attempt{begun.fingerprint, [this, finish = std::move(begun.finish)] {
                     const Result result = finish();
                     Ending ending = ending_of(*result);
                     ending.keep = [this, result] { offer(result); };
                     return ending;
                   }};
  };
}

void Best_result::offer(Result result) {
  if (!best_ || result->has_solid()) return keep(std::move(result));
  if (has_solid()) return;
  // Flat edges excuse some faults of any input, so they must excuse most to be the reason.
  const std::size_t weight = result->relaxation.flat_edges && !best_->relaxation.flat_edges ? 2 : 1;
  if (result->faults.is_due_to_options || weight * result->faults.severity < best_->faults.severity)
    keep(std::move(result));
}

std::vector<Step> steps_for(const std::vector<Liberties>& liberties,
                            const std::function<Attempt(const Liberties&)>& begin,
                            const std::function<std::vector<double>()>& larger_tolerances) {
  std::vector<Step> steps;
  steps.reserve(liberties.size());
  for (const Liberties& own : liberties) steps.push_back({own, begin, larger_tolerances});
  return steps;
}

Solutions solve_with(Driver& driver, const Options& options,
                     const std::function<void(Best_result&)>& solve) {
  for (const auto& fault : {find_malformed(options.solid_points),
                            find_malformed(options.empty_points), find_bad_tolerance(options)}) {
    if (fault) return Solutions::invalid(*fault);
  }
  Monitor& monitor = driver.monitor();
  Best_result best;
  try {
    monitor.begin_stage("input checks");
    solve(best);
  } catch (const Stopped&) {
    if (!best.has_solid()) best.keep(std::make_shared<Reconstruction>());
    if (best.has_solid() && best->count.value == 0) best->count.value = 1;
    best->diagnostics.push_back(diagnostic_of(
        Diagnostic_kind::stopped, "stopped in the stage \"" + std::string(monitor.stage()) + "\""));
  }
  if (driver.has_given_up() && best->status == Status::none)
    best->diagnostics.push_back(
        diagnostic_of(Diagnostic_kind::given_up,
                      "further attempts were left out, as they would take far longer than a "
                      "success; counting to the end would make them"));
  // Iterators go on from where the search was stopped, unless all that they have is a list.
  const bool can_go_on = best.has_solid() && (best->decision || best->list_more);
  best->was_stopped = monitor.has_stopped() && !best->count.is_exact && !can_go_on;
  Solutions solutions(best.get());
  solutions.set_trace(monitor.stage_times(), driver.trace());
  return solutions;
}

void note_no_repair(Reconstruction& failure) {
  failure.diagnostics.push_back(
      diagnostic_of(Diagnostic_kind::no_repair,
                    "no few edges were found whose adding or dropping would give a solid"));
}

}  // namespace CGAL::Solid_reconstruction::internal
