// SPDX-License-Identifier: GPL-3.0-or-later
#include "decision/Solution_space.h"

#include "decision/Group_solver.h"

#include <algorithm>
#include <utility>

namespace CGAL::Solid_reconstruction::internal {

Solution_space::Solution_space(Problem problem, Monitor& monitor)
    : split_(split_into_groups(std::move(problem), monitor)), streams_(split_.groups.size()) {}

bool Solution_space::find_first(Monitor& monitor) {
  if (!split_.reduction.is_feasible) {
    if (split_.reduction.conflict != none<Edge>) suspects_ = {split_.reduction.conflict};
    return false;
  }
  // The solvers are not kept, since most groups are never asked for a second choice.
  monitor.for_each(streams_.size(), [&](std::size_t i) {
    Choice choice;
    if (enumerate(split_, split_.groups[i], std::nullopt, monitor)
            ->next(std::nullopt, monitor, choice) == Outcome::found) {
      streams_[i].choices = {std::move(choice)};
    }
  });
  for (std::size_t i = 0; i < streams_.size(); ++i) {
    if (!streams_[i].choices.empty()) continue;
    suspects_ = split_.groups[i].edges;
    return false;
  }

  return true;
}

void Solution_space::set_first(const Selection& selection) {
  for (std::size_t i = 0; i < streams_.size(); ++i) {
    Choice choice;
    for (const Block leader : split_.groups[i].leaders) choice.push_back(selection[leader]);
    streams_[i].choices = {std::move(choice)};
  }
}

bool Solution_space::extend(std::size_t group, Effort effort, Monitor& monitor) {
  Stream& stream = streams_[group];
  if (stream.is_exhausted) return false;
  if (!stream.enumerator)
    stream.enumerator = enumerate(split_, split_.groups[group], stream.choices[0], monitor);
  Choice choice;
  const Outcome outcome = stream.enumerator->next(effort, monitor, choice);
  stream.is_exhausted = outcome == Outcome::exhausted;
  if (stream.is_exhausted) stream.enumerator.reset();
  if (outcome == Outcome::found) stream.choices.push_back(std::move(choice));
  return outcome == Outcome::found;
}

void Solution_space::rank(const Demerit& demerit, Monitor& monitor) {
  constexpr std::size_t most_choices = 64, work_for_a_group = 20'000;
  constexpr int effort = 1000;
  for (std::size_t i = 0; i < streams_.size(); ++i) {
    monitor.check();
    const std::vector<Edge>& edges = split_.groups[i].edges;
    std::vector<Choice>& choices = streams_[i].choices;
    while (choices.size() < std::min(most_choices, work_for_a_group / (edges.size() + 1)) &&
           extend(i, effort, monitor)) {
    }
    std::vector<std::pair<double, Choice>> ranked;
    for (Choice& choice : choices) {
      double sum = 0;
      for (const Edge edge : edges)
        sum += demerit(edge, [&](Face face) { return split_.is_active(face, choice); });
      ranked.emplace_back(sum, std::move(choice));
    }
    std::stable_sort(ranked.begin(), ranked.end(),
                     [](const auto& a, const auto& b) { return a.first < b.first; });
    for (std::size_t k = 0; k < ranked.size(); ++k) choices[k] = std::move(ranked[k].second);
  }
}

bool Solution_space::advance(Digits& digits, Monitor& monitor) {
  for (std::size_t i = 0; i < digits.size(); ++i) {
    if (++digits[i] < streams_[i].choices.size() || extend(i, std::nullopt, monitor)) return true;
    digits[i] = 0;
  }
  return false;
}

Selection Solution_space::selection(const Digits& digits) const {
  Selection selection;
  for (const Reduction::Literal& literal : split_.reduction.literals)
    selection.add(literal.differs);
  for (std::size_t i = 0; i < digits.size(); ++i) {
    for (const Block block : split_.groups[i].members)
      selection[block] = split_.is_solid(block, streams_[i].choices[digits[i]]);
  }
  return selection;
}

Count Solution_space::count(bool count_all, Monitor& monitor) const {
  std::vector<Choice> known;
  known.reserve(streams_.size());
  for (const Stream& stream : streams_) known.push_back(stream.choices[0]);
  return count_solutions(split_, known, count_all, monitor);
}

Table<Block, bool> Solution_space::find_free_blocks(Monitor& monitor) const {
  Table<Block, bool> is_free(split_.slots.size(), false);
  for (std::size_t g = 0; g < streams_.size(); ++g) {
    const Group& group = split_.groups[g];
    const Choice& first = streams_[g].choices[0];
    Group_solver solver(split_, group, monitor);
    // Ask for a choice that changes a variable which has not changed yet, until there is none.
    for (Choice other = first;;) {
      std::vector<Literal> changes;
      for (std::size_t i = 0; i < first.size(); ++i) {
        if (other[i] != first[i]) is_free[group.leaders[i]] = true;
        if (!is_free[group.leaders[i]]) changes.push_back(solver.literal(i, !first[i]));
      }
      for (const Literal change : changes) solver.prefer(change);
      if (changes.empty() ||
          solver.solve({}, changes, std::nullopt, monitor, other) != Outcome::found)
        break;
    }
    for (const Block block : group.members)
      is_free[block] = is_free[split_.reduction.literals[block].leader];
  }
  return is_free;
}

}  // namespace CGAL::Solid_reconstruction::internal
