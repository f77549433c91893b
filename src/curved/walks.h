// SPDX-License-Identifier: GPL-3.0-or-later
// Walking round the regions of a surface.
#pragma once

#include "curved/Network.h"

namespace CGAL::Solid_reconstruction::internal {

struct Walks {
  // Each takes the sharpest turn to the left, seen from the front of the surface. A bridge is
  // passed in both directions.
  std::vector<std::vector<Dart>> closed;
  std::vector<Edge> loose;  // They lead to an end that is neither on a cycle nor a pole.
};

Walks find_walks(const Network& network, const Surface& surface, const std::vector<Edge>& edges);

// Adds the loops that are left of a walk without its bridges, and those.
void split_at_bridges(const std::vector<Dart>& walk, std::vector<std::vector<Dart>>& loops,
                      std::vector<Edge>& bridges);

// Within this of a pole, a vertex is at it.
inline double pole_reach(const Network& network) { return 4 * network.slack.round; }

}  // namespace CGAL::Solid_reconstruction::internal
