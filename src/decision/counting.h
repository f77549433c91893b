// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "decision/groups.h"

#include <CGAL/Solid_reconstruction/Point.h>

namespace CGAL::Solid_reconstruction::internal {

struct Count {
  Integer value = 0;
  bool is_exact = false;  // Else a lower bound.
  bool was_stopped = false;
};

// The number of solutions, given one choice for each group. Unless it is stopped, a count that is
// not exact is at least 2. It does not throw `Stopped`.
Count count_solutions(const Split_problem& split, const std::vector<Choice>& known, bool count_all,
                      Monitor& monitor);

// The solution, if a bounded search shows that there is exactly one.
std::optional<Selection> find_only_solution(const Problem& problem, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
