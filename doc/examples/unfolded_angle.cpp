// SPDX-License-Identifier: GPL-3.0-or-later
// The blank of an angle bracket.

#include <CGAL/Solid_reconstruction/unfold.h>

#include <iostream>

namespace SR = CGAL::Solid_reconstruction;

int main() {
  const std::vector<std::array<int, 2>> profile{{0, 0}, {30, 0}, {30, 2}, {2, 2}, {2, 20}, {0, 20}};
  SR::Wire_frame edges;
  for (std::size_t i = 0; i < profile.size(); ++i) {
    const auto [x, z] = profile[i];
    const auto [next_x, next_z] = profile[(i + 1) % profile.size()];
    edges.add_edge({x, 0, z}, {x, 10, z});
    for (const int y : {0, 10}) edges.add_edge({x, y, z}, {next_x, y, next_z});
  }
  SR::Unfold_options sheet;
  sheet.k_factor = 0.4;
  const SR::Flat_pattern flat = SR::unfold(edges, {}, sheet).unfolding.flat.value();
  std::cout << "thickness " << flat.thickness << ", area " << flat.area << ", " << flat.bends.size()
            << " bend\n";
}
