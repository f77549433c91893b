// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "decision/Formula.h"
#include "decision/groups.h"

#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// Finds choices for one group with a SAT solver. The rules of the edges are clauses from the start;
// the others become clauses as choices violate them.
class Group_solver {
public:
  Group_solver(const Split_problem& split, const Group& group, Monitor& monitor);

  // The literal that a variable of the group has a value.
  Literal literal(std::size_t slot, bool value) const {
    return with_value(variables_[slot], value);
  }

  void prefer(Literal literal) { formula_.prefer(literal); }

  // As `Formula::solve()`.
  Outcome solve(const std::vector<Literal>& assumed, const std::vector<Literal>& one_of,
                Effort effort, Monitor& monitor, Choice& found);

private:
  Literal solid(Block block) const;
  Literal active(Face face);
  void forbid_three(Edge edge);

  const Split_problem& split_;
  const Group& group_;
  Formula formula_;
  std::vector<Literal> variables_;
};

}  // namespace CGAL::Solid_reconstruction::internal
