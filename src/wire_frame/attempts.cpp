// SPDX-License-Identifier: GPL-3.0-or-later
#include "wire_frame/attempts.h"

#include "geometry/incidence.h"
#include "tidy/tidy_skeleton.h"
#include "tidy/tolerant_planes.h"
#include "wire_frame/engine.h"

#include <boost/container_hash/hash.hpp>

#include <limits>
#include <optional>

namespace CGAL::Solid_reconstruction::internal {
namespace {

constexpr std::size_t worst_severity = std::numeric_limits<std::uint32_t>::max();

Attempt new_attempt(Leeway leeway, const Options& options) {
  Attempt result = std::make_shared<Reconstruction>();
  result->options = options;
  result->relaxation = to_relaxation(leeway);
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
    result.fail({{{"bad_input", reason, {}, {}}}, {}, {}, false, worst_severity});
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

Relaxation to_relaxation(Leeway leeway) {
  Relaxation relaxation;
  relaxation.tolerance = leeway.tolerance;
  relaxation.flat_edges = leeway.flat_edges;
  relaxation.line_types_ignored = leeway.ignores_line_types;
  return relaxation;
}

Faults too_close_at(const Point& place) {
  const std::string message = "near " + to_string(place) +
                              " some edges are neither within the tolerance of one another nor "
                              "clearly apart; try a larger or a smaller one";
  return {{{"too_close", message, {place}, {}}}, {}, {}, false, worst_severity};
}

Trial begin_trial(Skeleton edges, Leeway leeway, const Options& options, Monitor& monitor,
                  Demand_source demands) {
  Attempt result = new_attempt(leeway, options);
  edges.points.set_tolerance(leeway.tolerance);
  for (Skeleton::Edge_data& edge : edges.edges) {
    if (leeway.flat_edges && edge.role == Role::certain) edge.role = Role::on_surface;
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

Trial failed_trial(Faults faults, Leeway leeway, const Options& options) {
  Attempt result = new_attempt(leeway, options);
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

void Attempts::keep_if_clearer(Attempt failure) {
  // Flat edges excuse some faults of any input, so they must excuse most to be the reason.
  const std::size_t weight =
      best_ && failure->relaxation.flat_edges && !best_->relaxation.flat_edges ? 2 : 1;
  if (!best_ || failure->faults.is_due_to_options ||
      weight * failure->faults.severity < best_->faults.severity)
    best_ = std::move(failure);
}

void Attempts::climb(const Begin& begin, Leeway leeway, const std::vector<double>& tolerances) {
  if (!have_failed()) return;
  // With flat edges a solid survives any merging of its planes, so on a curved surface they would
  // never stop changing.
  std::size_t successes_left = leeway.flat_edges ? 3 : tolerances.size();
  std::optional<std::size_t> previous;
  for (std::size_t i = 0; i < tolerances.size() && successes_left > 0; ++i) {
    leeway.tolerance = tolerances[i];
    const Trial trial = begin(leeway);
    const bool is_unchanged = std::exchange(previous, trial.fingerprint) == trial.fingerprint;
    if (is_unchanged && !have_failed()) return;
    // The later stages have near misses of their own, so some are tried even with the same planes.
    if (is_unchanged && i + 1 < tolerances.size() && i % 2 == 0) continue;
    Attempt result = trial.finish();
    if (result->has_solid()) {
      best_ = std::move(result);
      --successes_left;
    } else if (best_ && best_->has_solid()) {
      return;
    } else {
      keep_if_clearer(std::move(result));
    }
  }
}

Solutions run_attempts(const Options& options, std::size_t size,
                       const std::function<void(Attempts&, Monitor&)>& solve) {
  for (const auto& fault : {find_malformed(options.solid_points),
                            find_malformed(options.empty_points), find_bad_tolerance(options)}) {
    if (fault) return Solutions::invalid(*fault);
  }
  Monitor monitor(options, size);
  Attempts attempts;
  try {
    monitor.begin_stage("input checks");
    solve(attempts, monitor);
  } catch (const Stopped&) {
    if (!attempts.best() || !attempts.best()->has_solid())
      attempts.keep(std::make_shared<Reconstruction>());
    Reconstruction& result = *attempts.best();
    if (result.has_solid() && result.count.value == 0) result.count.value = 1;
    result.diagnostics.push_back(
        {"stopped", "stopped in the stage \"" + std::string(monitor.stage()) + "\"", {}, {}});
  }
  attempts.best()->stage_times = monitor.stage_times();
  return Solutions(attempts.best());
}

void note_no_repair(Reconstruction& failure) {
  failure.diagnostics.push_back(
      {"no_repair", "no few edges were found whose adding or dropping would give a solid", {}, {}});
}

}  // namespace CGAL::Solid_reconstruction::internal
