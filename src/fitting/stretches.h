// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "fitting/Place.h"
#include "fitting/margins.h"

namespace CGAL::Solid_reconstruction::internal {

// Calls `visit(from, to, state)` for each stretch of the parameters from 0 to 1 over which
// `state_at` is the same. It is tested in so many places, and ends are found to within `precision`.
template <class State_at, class Visit>
void for_each_stretch(std::size_t tests, double precision, State_at state_at, Visit visit) {
  const auto test = [&](std::size_t i) {
    return ratio(i, tests) + margin::generic_share * ratio(1, tests);
  };
  double start = 0;
  auto state = state_at(test(0));
  for (std::size_t i = 1; i < tests; ++i) {
    const auto own = state_at(test(i));
    if (own == state) continue;
    std::array range{test(i - 1), test(i)};
    while (range[1] - range[0] > precision) {
      const double middle = (range[0] + range[1]) / 2;
      range[state_at(middle) == state ? 0 : 1] = middle;
    }
    visit(start, range[1], state);
    start = range[1];
    state = own;
  }
  visit(start, 1.0, state);
}

}  // namespace CGAL::Solid_reconstruction::internal
