// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "support/ids.h"

#include <CGAL/Solid_reconstruction/Diagnostic.h>

#include <cstddef>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// Why a wire frame has no solid: for people, and in full for the search for a repair.
struct Faults {
  std::vector<Diagnostic> diagnostics;
  std::vector<Vertex> open_vertices;
  std::vector<Edge> edges;  // Those to blame come first, then those that suffer.

  // The wire frame has solids, but none that the options allow.
  bool is_due_to_options = false;

  // For comparing attempts: roughly the number of places that are wrong.
  std::size_t severity = 0;

  std::vector<std::size_t> demands = {};  // The origins of those that are to blame.

  bool empty() const { return diagnostics.empty(); }
};

}  // namespace CGAL::Solid_reconstruction::internal
