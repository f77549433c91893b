// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "decision/propagation.h"

#include <cstdint>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// Classes of blocks that must be decided together, and independently of all others.
struct Group {
  std::vector<Block> leaders;    // Its variables.
  std::vector<Block> members;    // All blocks of their classes.
  std::vector<Edge> edges;       // Those whose rule is still in question.
  std::vector<Vertex> vertices;  // Likewise, if the solid must be manifold.

  std::vector<const Demand*> demands;  // Those that are still in question.

  // If the solid must be connected: the bodies that it falls to this group to join.
  std::vector<Block> bodies;

  bool must_have_material = false;  // Nothing else keeps the solid from being empty.
};

// The value of each variable of a group.
using Choice = std::vector<bool>;

// A problem after propagation, split into groups.
struct Split_problem {
  Problem problem;
  Reduction reduction;
  std::vector<Group> groups;
  Table<Block, std::uint32_t> slots;  // The position of a leader among those of its group.

  // If the solid must be connected. A body is a connected set of blocks that are settled as solid,
  // and is known by the least of them.
  Table<Block, Block> body_of;
  Lists<Block, Block> neighbours;

  // For a block that is settled, or belongs to the group of the choice.
  bool is_solid(Block block, const Choice& choice) const {
    const auto [leader, differs] = reduction.literals[block];
    return leader == unbounded_block ? differs : choice[slots[leader]] != differs;
  }

  // For a face that is settled, or belongs to the group of the choice.
  bool is_active(Face face, const Choice& choice) const {
    if (reduction.faces[face] != Face_state::open)
      return reduction.faces[face] == Face_state::active;
    return is_solid(problem.complex->sides[face].front, choice) !=
           is_solid(problem.complex->sides[face].back, choice);
  }
};

Split_problem split_into_groups(Problem problem, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
