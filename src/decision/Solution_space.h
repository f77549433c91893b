// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "decision/Enumerator.h"
#include "decision/counting.h"

#include <functional>
#include <memory>
#include <optional>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// The solutions of one problem: every way to take one choice from each group.
class Solution_space {
public:
  // For each group, the position of a choice in its order. The first solution is all zeros.
  using Digits = std::vector<std::size_t>;

  Solution_space(Problem problem, Monitor& monitor);
  Solution_space(const Solution_space&) = delete;
  Solution_space& operator=(const Solution_space&) = delete;

  const Split_problem& split() const { return split_; }

  // Searches for a first solution, and returns whether there is one.
  bool find_first(Monitor& monitor);

  // After that: puts the first few choices of each group in the order of their demerit. It is given
  // an edge of the group, and says which faces are on the boundary.
  using Demerit = std::function<double(Edge, const std::function<bool(Face)>&)>;
  void rank(const Demerit& demerit, Monitor& monitor);

  // Takes a solution that is known as the first.
  void set_first(const Selection& selection);

  // After `find_first()` has failed: edges near the contradiction, if any are known.
  const std::vector<Edge>& suspects() const { return suspects_; }

  // The rest need a first solution.
  Digits first() const { return Digits(streams_.size(), 0); }
  bool advance(Digits& digits, Monitor& monitor);
  Selection selection(const Digits& digits) const;
  Count count(bool count_all, Monitor& monitor) const;

  // Whether each block is solid in some solutions and not in others.
  Table<Block, bool> find_free_blocks(Monitor& monitor) const;

private:
  // The choices of a group that have been asked for so far.
  struct Stream {
    std::vector<Choice> choices;
    std::unique_ptr<Enumerator> enumerator;
    bool is_exhausted = false;
  };

  bool extend(std::size_t group, Effort effort, Monitor& monitor);

  Split_problem split_;
  std::vector<Stream> streams_;
  std::vector<Edge> suspects_;
};

}  // namespace CGAL::Solid_reconstruction::internal
