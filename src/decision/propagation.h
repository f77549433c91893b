// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "decision/Problem.h"
#include "support/Monitor.h"

#include <cstdint>

namespace CGAL::Solid_reconstruction::internal {

enum class Face_state : std::uint8_t { inactive, active, open };

// What follows from a problem without search.
//
// That a face is on the boundary says that its two blocks differ, and that it is not, that they
// agree. So the blocks fall into classes, in each of which one block decides all the others.
struct Reduction {
  struct Literal {
    Block leader;  // The least of the class. The unbounded block leads those that are settled.
    bool differs;  // From the leader.
  };

  bool is_feasible = true;     // If not, the tables are meaningless.
  Edge conflict = none<Edge>;  // Where the contradiction came to light, if at an edge.
  Table<Block, Literal> literals;
  Table<Face, Face_state> faces;
  std::vector<const Demand*> demands;  // Those that are not yet met.

  bool is_settled(Block block) const { return literals[block].leader == unbounded_block; }
};

Reduction propagate(const Problem& problem, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
