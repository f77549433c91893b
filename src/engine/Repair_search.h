// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "engine/attempts.h"

#include <algorithm>
#include <optional>

namespace CGAL::Solid_reconstruction::internal {

// The search for the fewest edits after which an input has a solid.
//
// A fault can be mended only by an edit near it. So the search takes a fault, tries the edits that
// could mend it, and has a reconstruction judge each. It first goes greedily, which gives some
// repair, and then by iterative deepening, which finds any shorter one.
//
// A `State` is an input with the attempt at it. It has:
//   result()           that attempt, whose relaxation lists the edits so far
//   edits(all)         those that could mend a fault, the likeliest first; if not `all`, just those
//   apply(edit)        the state after one
//   size()             what an attempt costs
//   badness()          which the greedy search lowers
//   is_clearly_better_than(state)
//   least_edits()      a lower bound on those still needed; and least_edits_after(edit)
template <class State>
class Repair_search {
public:
  std::optional<State> run(const State& failure) {
    std::optional<State> best = greedily(failure);
    const std::size_t deepest =
        best ? best->result()->relaxation.repairs.size() - 1 : deepest_blind_search;
    for (std::size_t depth = std::max<std::size_t>(1, failure.least_edits()); depth <= deepest;
         ++depth) {
      if (std::optional<State> shorter = within(depth, failure)) return shorter;
      if (work_ <= work_for_proof) continue;
      if (best) best->result()->relaxation.repairs_are_fewest = false;
      break;
    }
    return best;
  }

private:
  static constexpr std::size_t most_repairs = 200;
  static constexpr std::size_t deepest_blind_search = 4;
  static constexpr std::size_t work_for_proof = 1'000'000;

  static std::optional<State> greedily(State current) {
    while (current.result()->relaxation.repairs.size() < most_repairs) {
      std::optional<State> best;
      for (const auto& edit : current.edits(false)) {
        State child = current.apply(edit);
        if (child.result()->has_solid()) return child;
        if (child.badness() < (best ? *best : current).badness()) best = std::move(child);
        if (best && best->is_clearly_better_than(current)) break;
      }
      if (!best) break;
      current = std::move(*best);
    }
    return std::nullopt;
  }

  std::optional<State> within(std::size_t depth, const State& failure) {
    for (const auto& edit : failure.edits(true)) {
      if (failure.least_edits_after(edit) >= depth) continue;
      work_ += failure.size();
      if (work_ > work_for_proof) break;
      State child = failure.apply(edit);
      if (child.result()->has_solid()) return child;
      if (depth == 1) continue;
      if (std::optional<State> repaired = within(depth - 1, child)) return repaired;
    }
    return std::nullopt;
  }

  std::size_t work_ = 0;
};

}  // namespace CGAL::Solid_reconstruction::internal
