// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "complex/Skeleton.h"
#include "solid/Faults.h"

#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// Guesses at missing edges. A true edge lies in two planes with the edges around its ends.
class Closing_edges {
public:
  Closing_edges(const Skeleton& skeleton, const Faults& faults);

  // Of the edges from a vertex of `from` to one of `to` that could be creases, the likeliest.
  std::vector<Segment> between(const std::vector<Vertex>& from, const std::vector<Vertex>& to,
                               std::size_t most) const;

private:
  // The planes through the segment that hold an edge at each end, or a corner next to one end.
  int planes_through(Segment segment, bool faulty_edges_only) const;

  const Skeleton& skeleton_;
  Table<Vertex, bool> is_open_;
  Table<Edge, bool> is_faulty_;
};

// Adds to the diagnostic of each open vertex the edge to another that is likeliest to be missing.
void suggest_closing_edges(const Skeleton& skeleton, const Faults& faults,
                           std::vector<Diagnostic>& diagnostics);

}  // namespace CGAL::Solid_reconstruction::internal
