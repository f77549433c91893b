// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "sweeps/choice/partings.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {

struct Rivals {
  std::vector<Labels> sets;  // The cheapest first.
  bool are_all = false;
};

// The other sets of cells that agree with the views wherever `best` does, up to so many. The search
// is exhaustive, by a SAT solver. The views must be complete. Each set is still to be drawn and
// compared.
Rivals find_rivals(const Puzzle& puzzle, const std::vector<Parting>& partings, const Labels& best,
                   std::size_t most, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
