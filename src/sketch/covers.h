// SPDX-License-Identifier: GPL-3.0-or-later
// The sets of cycles that use every edge exactly twice (definition 1, and section 6).
#pragma once

#include "sketch/Face_set.h"

#include <vector>

namespace CGAL::Solid_reconstruction::internal {

using Cover = std::vector<Ring>;

struct Covers {
  std::vector<Cover> all;
  bool is_complete = true;  // Else the work ran out.
  std::size_t cycles_produced = 0;
  Segment dead_end{};  // If there is none: where the search failed when it had come farthest.
};

// Every vertex must have three edges or more.
Covers find_covers(const Sketch_graph& graph, Borders borders, bool to_the_end, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
