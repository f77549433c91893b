// SPDX-License-Identifier: GPL-3.0-or-later
#include "decision/counting.h"

#include "decision/Enumerator.h"
#include "decision/violations.h"

#include <algorithm>
#include <limits>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// The fixed amount of work. A choice costs about as much as the edges of its group, and a fee.
constexpr std::size_t work = 4'000'000;
constexpr std::size_t fee = 500;
constexpr std::size_t most_choices = 2000;
constexpr std::size_t least_choices = 2;
constexpr std::size_t largest_small_group = 10'000;
constexpr int conflicts_per_choice = 5000;

// The number of variables, no two at one edge, that can each be flipped alone. Any set of them can
// then be, which bounds the count of a vast group from below in linear time.
std::size_t count_free_flips(const Split_problem& split, const Group& group, Choice choice) {
  if (split.problem.manifold || split.problem.connected || group.must_have_material ||
      !group.demands.empty())
    return 0;
  const Cell_complex& complex = *split.problem.complex;
  const Lists<std::size_t, std::uint32_t> edges_at(group.leaders.size(), [&](auto add) {
    for (std::uint32_t i = 0; i < group.edges.size(); ++i) {
      for (const Wing wing : complex.rings[group.edges[i]]) {
        const Face face = complex.face(wing);
        if (split.reduction.faces[face] != Face_state::open) continue;
        for (const Block block : {complex.sides[face].front, complex.sides[face].back}) {
          if (!split.reduction.is_settled(block))
            add(split.slots[split.reduction.literals[block].leader], i);
        }
      }
    }
  });
  std::vector<bool> is_taken(group.edges.size(), false);
  std::size_t flips = 0;
  for (const std::size_t slot : edges_at.ids()) {
    choice[slot].flip();
    const bool is_free = std::all_of(
        edges_at[slot].begin(), edges_at[slot].end(),
        [&](std::uint32_t i) { return !is_taken[i] && fits_edge(split, group.edges[i], choice); });
    choice[slot].flip();
    if (!is_free) continue;
    ++flips;
    for (const std::uint32_t i : edges_at[slot]) is_taken[i] = true;
  }
  return flips;
}

// Keeps `count` true at every moment, since it may be stopped at any.
void count_group(const Split_problem& split, const Group& group, const Choice& known,
                 std::optional<std::size_t> limit, Monitor& monitor, Count& count) {
  if (!is_tiny(group)) {
    count.value <<= count_free_flips(split, group, known);
    if (limit && count.value > *limit) return;
  }
  const std::unique_ptr<Enumerator> enumerator = enumerate(split, group, known, monitor);
  Choice choice;
  for (std::size_t found = 1; !limit || found <= *limit; ++found) {
    // Whether the solid is unique is settled whatever it costs.
    const Effort effort = limit && count.value > 1 ? Effort(conflicts_per_choice) : std::nullopt;
    const Outcome outcome = enumerator->next(effort, monitor, choice);
    count.is_exact = outcome == Outcome::exhausted;
    if (outcome != Outcome::found) return;
    if (count.value <= found) count.value = found + 1;
  }
}

}  // namespace

Count count_solutions(const Split_problem& split, const std::vector<Choice>& known, bool count_all,
                      Monitor& monitor) {
  std::size_t cost = 1;
  for (const Group& group : split.groups) {
    if (!is_tiny(group)) cost += group.edges.size() + fee;
  }
  const auto limit_for = [&](const Group& group) -> std::optional<std::size_t> {
    if (count_all || is_tiny(group)) return std::nullopt;
    if (group.edges.size() > largest_small_group) return least_choices;
    return std::clamp(work / cost, least_choices, most_choices);
  };

  Count total{1, true};
  std::vector<Count> counts(split.groups.size(), {1, false});
  try {
    monitor.for_each(counts.size(), [&](std::size_t i) {
      count_group(split, split.groups[i], known[i], limit_for(split.groups[i]), monitor, counts[i]);
    });
  } catch (const Stopped&) {
    total.was_stopped = true;
  }
  for (const Count& count : counts) {
    total.value *= count.value;
    total.is_exact = total.is_exact && count.is_exact;
  }
  return total;
}

std::optional<Selection> find_only_solution(const Problem& problem, Monitor& monitor) {
  const Split_problem split = split_into_groups(problem, monitor);
  if (!split.reduction.is_feasible) return std::nullopt;
  Selection selection;
  for (const Reduction::Literal& literal : split.reduction.literals) selection.add(literal.differs);
  for (const Group& group : split.groups) {
    monitor.check();
    const std::unique_ptr<Enumerator> enumerator = enumerate(split, group, std::nullopt, monitor);
    Choice choice;
    Choice other;
    if (enumerator->next(conflicts_per_choice, monitor, choice) != Outcome::found ||
        enumerator->next(conflicts_per_choice, monitor, other) != Outcome::exhausted)
      return std::nullopt;
    for (const Block block : group.members) selection[block] = split.is_solid(block, choice);
  }
  return selection;
}

}  // namespace CGAL::Solid_reconstruction::internal
