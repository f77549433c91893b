// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "complex/Virtual_face.h"
#include "decision/Decision.h"
#include "solid/Faults.h"

#include <CGAL/Solid_reconstruction/Solutions.h>

#include <atomic>
#include <memory>
#include <mutex>
#include <optional>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// What a front end fills in, as far as it gets, and `Solutions` gives out.
class Reconstruction {
public:
  Options options;
  Status status = Status::stopped;
  Count count;
  std::vector<Diagnostic> diagnostics;
  Faults faults;
  bool every_edge_has_faces = false;  // So far the input looks sound.
  Relaxation relaxation;
  std::optional<Account> account;
  std::optional<Part> part;
  std::optional<Solid> nearest;  // If none fits: the one against which the faults were found.
  Stage_counts stage_counts;
  std::vector<Stage_time> stage_times;
  std::vector<Attempt_record> attempts;

  std::shared_ptr<Face_complex> complex = std::make_shared<Face_complex>();
  Cell_complex cells;
  Demands demands;

  std::optional<Decision> decision;  // Refers to `cells` and `demands`.

  std::mutex decision_mutex;  // The decision remembers what iterators have asked of it.

  std::vector<Solid> listed;  // For a front end that has its solids at hand, and no decision.

  // If it has only the first at hand: the one at a later position, or nothing beyond the last.
  std::function<std::optional<Solid>(std::size_t, Monitor&)> list_more;

  std::atomic<bool> was_stopped = false;  // As `Solutions::was_stopped()`.

  bool has_solid() const { return !listed.empty() || (decision && decision->first()); }

  void set_count(Count solids) {
    count = std::move(solids);
    status = count.value > 1    ? Status::ambiguous
             : !count.is_exact  ? Status::stopped
             : count.value == 1 ? Status::unique
                                : Status::none;
  }

  // Ends with the answer that no solid exists.
  void fail(Faults reasons) {
    status = Status::none;
    count = {0, true};
    diagnostics = reasons.diagnostics;
    faults = std::move(reasons);
  }
};

}  // namespace CGAL::Solid_reconstruction::internal
