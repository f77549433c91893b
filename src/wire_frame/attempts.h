// SPDX-License-Identifier: GPL-3.0-or-later
// Reconstructing with more and more leeway.
#pragma once

#include "complex/input_checks.h"
#include "solid/Reconstruction.h"

#include <functional>
#include <memory>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

struct Leeway {
  double tolerance = 0;  // In the units of the input.
  bool flat_edges = false;
  bool ignores_line_types = false;
};

Relaxation to_relaxation(Leeway leeway);

using Attempt = std::shared_ptr<Reconstruction>;

// An attempt that has found its planes, and can go on to its first solid. Both may throw `Stopped`.
struct Trial {
  std::size_t fingerprint;  // Equal for trials that have made the same of the input.
  std::function<Attempt()> finish;
};

// What a front end asks of a solid besides its edges, once the blocks are known. It may add pins.
using Demand_source = std::function<void(Reconstruction&, std::vector<Pin>&)>;

// For edges whose duplicates are merged.
Trial begin_trial(Skeleton edges, Leeway leeway, const Options& options, Monitor& monitor,
                  Demand_source demands = {});

// One that has failed before it had edges.
Trial failed_trial(Faults faults, Leeway leeway, const Options& options);

// For a `Too_close` at that place.
Faults too_close_at(const Point& place);

// The edges of an attempt that is over, to be changed and tried again.
Raw_edges edges_of(const Reconstruction& result, const std::vector<Edge>& without = {});

// Keeps the best of several attempts at one input: one with a solid, or else the one whose faults
// say most.
class Attempts {
public:
  using Begin = std::function<Trial(Leeway)>;

  // Tries the leeway at rising tolerances until there is a solid, and on until the planes stop
  // changing, since the first tolerance that gives one solid can miss others. Does nothing unless
  // the attempts so far have failed. Throws `Stopped`.
  void climb(const Begin& begin, Leeway leeway, const std::vector<double>& tolerances);

  // Whether more leeway is called for.
  bool have_failed() const {
    return !best_ || !(best_->has_solid() || best_->faults.is_due_to_options ||
                       best_->status == Status::invalid);
  }

  const Attempt& best() const { return best_; }
  void keep(Attempt result) { best_ = std::move(result); }

  void keep_if_clearer(Attempt failure);

private:
  Attempt best_;
};

// What every front end does around `solve`: checks the options, and keeps what was found if it is
// stopped. `size` is about the number of edges.
Solutions run_attempts(const Options& options, std::size_t size,
                       const std::function<void(Attempts&, Monitor&)>& solve);

// Says that no repair was found.
void note_no_repair(Reconstruction& failure);

}  // namespace CGAL::Solid_reconstruction::internal
