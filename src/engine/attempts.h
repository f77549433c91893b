// SPDX-License-Identifier: GPL-3.0-or-later
// Attempts that run the six stages, and what every front end does around its attempts.
#pragma once

#include "complex/input_checks.h"
#include "engine/Driver.h"
#include "solid/Reconstruction.h"

#include <functional>
#include <memory>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

using Result = std::shared_ptr<Reconstruction>;

// A reconstruction that has found its planes, and can go on to its first solid. Both halves may
// throw `Stopped`.
struct Begun {
  std::size_t fingerprint;  // Equal for those that have made the same of the input.
  std::function<Result()> finish;
};

// What a front end asks of a solid besides its edges, once the blocks are known. It may add pins.
using Demand_source = std::function<void(Reconstruction&, std::vector<Pin>&)>;

// For edges whose duplicates are merged.
Begun begin_attempt(Skeleton edges, Liberties liberties, const Options& options, Monitor& monitor,
                    Demand_source demands = {});

// One that has failed before it had edges.
Begun failed_attempt(Faults faults, Liberties liberties, const Options& options);

// For a `Too_close` at that place.
Faults too_close_at(const Point& place);

// The edges of an attempt that is over, to be changed and tried again.
Raw_edges edges_of(const Reconstruction& result, const std::vector<Edge>& without = {});

// Without its `keep`.
Ending ending_of(const Reconstruction& result);

// The best of several attempts at one input: the latest with a solid, or else the one whose faults
// say most.
class Best_result {
public:
  using Begin = std::function<Begun(const Liberties&)>;

  // The attempts of a step, whose results are offered to this.
  std::function<Attempt(const Liberties&)> attempts(Begin begin);

  void offer(Result result);
  void keep(Result result) { best_ = std::move(result); }

  bool has_solid() const { return best_ && best_->has_solid(); }

  // Whether more liberties are called for.
  bool has_failed() const { return !best_ || ending_of(*best_).state == Ending::State::failed; }

  const Result& get() const { return best_; }
  Reconstruction& operator*() const { return *best_; }
  Reconstruction* operator->() const { return best_.get(); }

private:
  Result best_;
};

// A step for each of the liberties, with the same attempts and tolerances.
std::vector<Step> steps_for(const std::vector<Liberties>& liberties,
                            const std::function<Attempt(const Liberties&)>& begin,
                            const std::function<std::vector<double>()>& larger_tolerances);

// Checks the options, runs `solve`, and keeps what was found if it is stopped.
Solutions solve_with(Driver& driver, const Options& options,
                     const std::function<void(Best_result&)>& solve);

// Says that no repair was found.
void note_no_repair(Reconstruction& failure);

}  // namespace CGAL::Solid_reconstruction::internal
