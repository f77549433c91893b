// SPDX-License-Identifier: GPL-3.0-or-later
#include "decision/Enumerator.h"

#include "decision/Group_solver.h"
#include "decision/violations.h"

#include <algorithm>
#include <utility>

namespace CGAL::Solid_reconstruction::internal {
namespace {

class Trial_enumerator final : public Enumerator {
public:
  Trial_enumerator(const Split_problem& split, const Group& group, std::optional<Choice> known)
      : split_(split), group_(group), known_(std::move(known)) {}

  Outcome next(Effort /*effort*/, Monitor& /*monitor*/, Choice& found) override {
    found.resize(group_.leaders.size());
    const auto fits = [&](Edge edge) { return fits_edge(split_, edge, found); };
    const auto is_met = [&](const Demand* demand) { return meets(split_, *demand, found); };
    while (bits_ >> found.size() == 0) {
      for (std::size_t i = 0; i < found.size(); ++i) found[i] = (bits_ >> i & 1U) != 0;
      ++bits_;
      if (std::all_of(group_.edges.begin(), group_.edges.end(), fits) && found != known_ &&
          std::all_of(group_.demands.begin(), group_.demands.end(), is_met) &&
          find_violations(split_, group_, found).empty()) {
        return Outcome::found;
      }
    }
    return Outcome::exhausted;
  }

private:
  const Split_problem& split_;
  const Group& group_;
  std::optional<Choice> known_;
  unsigned bits_ = 0;
};

// Keeps a stack of disjoint sets of choices, each with one known member, and asks the top one for
// another. If there is one, a variable on which the two differ splits the set. That takes two calls
// for a choice, and no clause to block it, so the solver does not slow down as the count grows.
class Splitting_enumerator final : public Enumerator {
public:
  Splitting_enumerator(const Split_problem& split, const Group& group, std::optional<Choice> known,
                       Monitor& monitor)
      : solver_(split, group, monitor), has_begun_(known.has_value()) {
    if (known) sets_.push_back({{}, std::move(*known)});
  }

  Outcome next(Effort effort, Monitor& monitor, Choice& found) override {
    if (!has_begun_) {
      const Outcome outcome = solver_.solve({}, {}, effort, monitor, found);
      has_begun_ = outcome != Outcome::gave_up;
      if (outcome == Outcome::found) sets_.push_back({{}, found});
      return outcome;
    }
    std::vector<Literal> differences;
    for (; !sets_.empty(); sets_.pop_back()) {
      Set& set = sets_.back();
      differences.clear();
      for (std::size_t i = 0; i < set.member.size(); ++i)
        differences.push_back(solver_.literal(i, !set.member[i]));
      const Outcome outcome = solver_.solve(set.fixed, differences, effort, monitor, found);
      if (outcome == Outcome::exhausted) continue;
      if (outcome == Outcome::found) split(found);
      return outcome;
    }
    return Outcome::exhausted;
  }

private:
  struct Set {
    std::vector<Literal> fixed;
    Choice member;
  };

  void split(const Choice& other) {
    Set& set = sets_.back();
    const auto slot = static_cast<std::size_t>(
        std::mismatch(other.begin(), other.end(), set.member.begin()).first - other.begin());
    Set half{set.fixed, other};
    half.fixed.push_back(solver_.literal(slot, other[slot]));
    set.fixed.push_back(!half.fixed.back());
    sets_.push_back(std::move(half));
  }

  Group_solver solver_;
  bool has_begun_;
  std::vector<Set> sets_;
};

}  // namespace

std::unique_ptr<Enumerator> enumerate(const Split_problem& split, const Group& group,
                                      std::optional<Choice> known, Monitor& monitor) {
  if (is_tiny(group)) return std::make_unique<Trial_enumerator>(split, group, std::move(known));
  return std::make_unique<Splitting_enumerator>(split, group, std::move(known), monitor);
}

}  // namespace CGAL::Solid_reconstruction::internal
