// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "decision/Problem.h"
#include "support/Monitor.h"

#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// Demands that no selection of blocks meets together.
struct Conflict {
  std::vector<Edge> edges;
  std::vector<Pin> pins;
  std::vector<Claim_id> claims;  // Of the demands.
};

// A small conflict among the edges, pins and demands of a problem that they make infeasible, sought
// first near the `suspects`.
Conflict find_conflict(const Problem& problem, const std::vector<Edge>& suspects, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
