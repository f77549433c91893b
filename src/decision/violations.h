// SPDX-License-Identifier: GPL-3.0-or-later
// The rules that have too many instances to be written down beforehand.
#pragma once

#include "decision/groups.h"
#include "decision/rules.h"

#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// A combination that no solid has.
struct Violation {
  Few_faces active;
  std::vector<Block> solid;
  std::vector<Block> empty;
};

// Whether a choice meets the demand of an edge, and has no contact there if it must not.
bool fits_edge(const Split_problem& split, Edge edge, const Choice& choice);

bool meets(const Split_problem& split, const Demand& demand, const Choice& choice);

// What keeps a choice from being manifold, connected or non-empty, as far as it must be.
std::vector<Violation> find_violations(const Split_problem& split, const Group& group,
                                       const Choice& choice);

}  // namespace CGAL::Solid_reconstruction::internal
