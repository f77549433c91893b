// SPDX-License-Identifier: GPL-3.0-or-later
// Whether two duals are the same, but for the numbers of their faces.
#pragma once

#include "dual/Dual_graph.h"

#include "support/Monitor.h"

namespace CGAL::Solid_reconstruction::internal {

struct Matching {
  Table<Face, Face> wanted_of;  // For each face that was found, if they are the same.
  // Otherwise: the first faces to be told from all of the other side.
  std::vector<Face> unmatched_wanted, unmatched_found;
  bool planes_differ = false;  // Else it is their neighbours that do.

  bool holds() const { return !wanted_of.empty(); }
};

Matching match(const Dual_graph& wanted, const Dual_graph& found, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
