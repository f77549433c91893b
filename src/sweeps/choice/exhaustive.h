// SPDX-License-Identifier: GPL-3.0-or-later
// Searches that miss no set of cells, by a SAT solver. The views must be complete.
#pragma once

#include "sweeps/choice/partings.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {

// A set that agrees with the views wherever `known` does, and in as many other places as it can.
Labels completed(const Puzzle& puzzle, const std::vector<Parting>& partings, const Labels& known,
                 Monitor& monitor);

struct Rivals {
  std::vector<Labels> sets;  // The cheapest first.
  bool are_all = false;
};

// The other sets that agree with the views wherever `best` does, up to so many. Each is still to be
// drawn and compared.
Rivals find_rivals(const Puzzle& puzzle, const std::vector<Parting>& partings, const Labels& best,
                   std::size_t most, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
