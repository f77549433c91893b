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

// An attempt between stages 2 and 3.
class Unfinished_attempt {
public:
  Unfinished_attempt(Skeleton edges, Leeway leeway, const Options& options, Monitor& monitor)
      : monitor_(monitor) {
    result_->options = options;
    result_->relaxation.tolerance = leeway.tolerance;
    result_->relaxation.flat_edges = leeway.flat_edges;
    edges.points.set_tolerance(leeway.tolerance);
    for (Skeleton::Edge_data& edge : edges.edges) {
      if (leeway.flat_edges && edge.role == Role::certain) edge.role = Role::on_surface;
    }
    guarded([&] { find_planes(std::move(edges)); });
  }

  // Equal for attempts that have made the same of the edges.
  std::size_t fingerprint() const {
    std::size_t hash = 0;
    for (const Skeleton::Edge_data& edge : result_->complex->skeleton.edges)
      boost::hash_combine(hash, edge.ends);
    std::size_t planes = 0;  // Their order does not matter.
    for (const Plane_id plane : graphs_.edges.ids())
      planes += boost::hash_range(graphs_.edges[plane].begin(), graphs_.edges[plane].end());
    boost::hash_combine(hash, planes);
    return hash;
  }

  Attempt finish() && {
    if (result_->status == Status::stopped)
      guarded([&] { flesh_out(*result_, graphs_, monitor_); });
    return std::move(result_);
  }

private:
  void find_planes(Skeleton edges) {
    Skeleton& skeleton = result_->complex->skeleton;
    const bool is_exact = edges.points.is_exact();
    monitor_.begin_stage("input checks");
    skeleton =
        is_exact ? cut_and_join(std::move(edges), monitor_) : make_tidy(std::move(edges), monitor_);
    if (skeleton.edges.empty()) {
      fail({"bad_input",
            is_exact ? "there is no edge of any length" : "no edge is longer than the tolerance",
            {},
            {}});
      result_->status = Status::invalid;
      return;
    }
    monitor_.begin_stage("planar graphs");
    graphs_ = is_exact ? find_planar_graphs(skeleton, monitor_)
                       : find_tolerant_planar_graphs(skeleton, monitor_);
    result_->relaxation.deviation =
        skeleton.points.unscaled(std::max(skeleton.deviation, graphs_.deviation));
  }

  template <class Stages>
  void guarded(Stages stages) {
    try {
      stages();
    } catch (const Too_close& error) {
      *result_->complex = {};
      result_->cells = {};
      fail({"too_close",
            "near " + to_string(error.place) +
                " some edges are neither within the tolerance of one another nor clearly apart; "
                "try a larger or a smaller one",
            {error.place},
            {}});
    }
  }

  void fail(Diagnostic reason) {
    result_->fail({{std::move(reason)}, {}, {}, false, std::numeric_limits<std::uint32_t>::max()});
  }

  Monitor& monitor_;
  Attempt result_ = std::make_shared<Reconstruction>();
  Planar_graphs graphs_;
};

}  // namespace

Attempt attempt(Skeleton edges, Leeway leeway, const Options& options, Monitor& monitor) {
  return Unfinished_attempt(std::move(edges), leeway, options, monitor).finish();
}

Raw_edges edges_of(const Reconstruction& result, const std::vector<Edge>& without) {
  Raw_edges raw = raw_edges_of(result.complex->skeleton);
  for (const Edge edge : without) raw.edges[number(edge)].role = Role::cutting;
  erase_where(raw.edges,
              [](const Skeleton::Edge_data& edge) { return edge.role == Role::cutting; });
  return raw;
}

void Attempts::keep_if_clearer(Attempt failure) {
  // Flat edges excuse some faults of any wire frame, so they must excuse most to be the reason.
  const std::size_t weight =
      best_ && failure->relaxation.flat_edges && !best_->relaxation.flat_edges ? 2 : 1;
  if (!best_ || failure->faults.is_due_to_options ||
      weight * failure->faults.severity < best_->faults.severity)
    best_ = std::move(failure);
}

void Attempts::climb(const Skeleton& edges, const std::vector<double>& tolerances,
                     bool flat_edges) {
  // With flat edges a solid survives any merging of its planes, so on a curved surface they would
  // never stop changing.
  std::size_t successes_left = flat_edges ? 3 : tolerances.size();
  std::optional<std::size_t> previous;
  for (std::size_t i = 0; i < tolerances.size() && successes_left > 0; ++i) {
    Unfinished_attempt unfinished(edges, {tolerances[i], flat_edges}, options_, monitor_);
    const std::size_t fingerprint = tolerances.size() > 1 ? unfinished.fingerprint() : 0;
    const bool is_unchanged = std::exchange(previous, fingerprint) == fingerprint;
    if (is_unchanged && !have_failed()) return;
    // The later stages have their own near misses, so the last tolerance is tried in any case.
    if (is_unchanged && i + 1 < tolerances.size() && i % 2 == 0) continue;
    Attempt result = std::move(unfinished).finish();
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

}  // namespace CGAL::Solid_reconstruction::internal
