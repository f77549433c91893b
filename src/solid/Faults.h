// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "support/Diagnostic_kind.h"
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

  std::vector<Claim_id> claims = {};  // Of the demands that are to blame.

  // False if the faults would all remain under that liberty.
  bool flat_edges_may_mend = true;
  bool line_types_may_mend = true;

  bool empty() const { return diagnostics.empty(); }
  std::optional<Diagnostic_kind> cause() const {
    return empty() ? std::nullopt : kind_of(diagnostics[0]);
  }
};

}  // namespace CGAL::Solid_reconstruction::internal
