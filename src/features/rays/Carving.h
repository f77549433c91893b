// SPDX-License-Identifier: GPL-3.0-or-later
// A part while it is sought: a block with features, and the cost of what its views would lack or
// have too many.
#pragma once

#include "features/rays/Lattice.h"
#include "features/tolerances.h"
#include "support/Monitor.h"
#include "support/Table.h"

#include <deque>
#include <unordered_map>

namespace CGAL::Solid_reconstruction::internal::features {

struct Change {
  Slot slot;
  Shared_feature feature;  // Null empties the slot.
};
using Move = std::vector<Change>;

class Carving {
public:
  // Both must outlive it. All that changes it may throw `Stopped`.
  Carving(const Evidence& evidence, Monitor& monitor);

  const Evidence& evidence() const { return evidence_; }
  // Those that the evidence has got since.
  void add_pictorials();

  Slot add_slot();
  Ids<Slot> slots() const { return features_.ids(); }
  const Shared_feature& operator[](Slot slot) const { return features_[slot]; }

  // While this is above 1, a move must do that much more good than harm. So what is sure comes
  // first.
  double caution = 1;
  double ambition = 0;  // A move must gain more. So what is large comes first.
  std::size_t most_work =
      std::numeric_limits<std::size_t>::max();  // Beyond which no move is the best.
  std::optional<Slot> barred;                   // No move may fill it.

  // Makes the one that lowers the cost most, if any does. It may take the place of smaller
  // features. Returns whether it has.
  bool make_best(const std::vector<Move>& given);
  bool make_best_of_each(const std::vector<std::vector<Move>>& choices);
  void make(const Move& move);

  using State = Table<Slot, Shared_feature>;
  const State& state() const { return features_; }
  void go_back_to(const State& state);

  // Whether other features cut all that this one does.
  bool is_redundant(Slot slot);
  bool changes_nothing(const Move& move);

  // The material along one ray, as the features up to that stage leave it.
  Hits cast(Axis axis, const Place& place, Stage last, std::optional<Slot> without = {}) const;

  // Whether enough is wrong there for a new feature to gain anything.
  bool is_amiss(const Box& box) const { return cost_within(box) > ambition + cost::feature; }

  double cost_of_lines() const;
  double cost_within(const Box& box) const;
  double hope_within(const Box& box) const;  // With that of the pieces there.
  double cost() const;
  bool is_spent() const { return work_ >= most_work; }
  std::size_t work() const { return work_; }  // About the number of rays that were tried.

private:
  // Of a move, as far as it was tried: it does at least this harm, and at most this good.
  struct Outlook {
    double gain(double caution) const { return good - caution * harm; }

    double harm, good;
    double hope = 0;  // All that was wrong within its reach.
  };

  Box reach_of_move(const Move& move) const;
  std::vector<Move> with_swaps(const std::vector<Move>& moves) const;
  // It stops once the move cannot gain that much.
  Outlook try_out(const Move& move, double least_gain = -Box::infinity);
  void keep(const Move& move);

  const Evidence& evidence_;
  Monitor& monitor_;
  Surfaces surfaces_;
  std::deque<Lattice> lattices_;
  Table<Slot, Shared_feature> features_;
  Table<Slot, std::shared_ptr<Tool>> tools_;
  std::vector<std::shared_ptr<Tool>> tried_;  // For the changes of the last move.
  // They hold as long as nothing has changed within the reach of the move.
  std::unordered_map<std::size_t, Outlook> outlooks_;
  mutable std::size_t work_ = 0;
};

}  // namespace CGAL::Solid_reconstruction::internal::features
