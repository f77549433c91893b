// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "decision/Formula.h"
#include "sweeps/choice/Puzzle.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {

// What complete views ask of a set of cells, for a SAT solver.
class Clauses {
public:
  // That a line is explained, that an edge which is not drawn is absent, or that a cell is as the
  // hatching or the user has it.
  struct Demand {
    Literal literal;
    float weight;
    bool is_met;  // By the known set.
  };

  // The solver looks near the known set first. No demand holds until it is added or assumed.
  Clauses(const Puzzle& puzzle, const Labels& known);

  const std::vector<Demand>& demands() const { return demands_; }
  void insist_on(const Demand& demand) { formula_.add({demand.literal}); }
  // Fixes the cells that plainly must be as in a known set, until one is found that need not. The
  // solver would find each only after deciding all the others, which takes the square of the time.
  void fix_forced(const Labels& known, Monitor& monitor);
  void exclude(const Labels& labels);

  Outcome solve(const std::vector<Literal>& assumed, Monitor& monitor);
  Labels found() const;
  bool is_to_blame(const Demand& demand) const { return formula_.is_to_blame(demand.literal); }

private:
  Literal any_of(Clause literals);
  void encode(Span<const Wing> wings);
  Literal is_explained(const Puzzle::Sight& sight, Span<const Puzzle::Stop> stops);

  Formula formula_;
  Table<Cell, Literal> solid_;
  Table<Joint, Vector<Literal>> shows_;
  Table<Joint, Literal> is_smooth_;
  std::vector<Demand> demands_;
};

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
