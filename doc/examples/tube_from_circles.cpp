// SPDX-License-Identifier: GPL-3.0-or-later
// Four circles are a tube, whose facets know their cylinders.

#include <CGAL/Solid_reconstruction/from_wire_frame.h>

#include <iostream>
#include <map>

namespace SR = CGAL::Solid_reconstruction;

int main() {
  SR::Wire_frame circles;
  for (const int radius : {3, 5}) {
    for (const int z : {0, 12})
      circles.curves.push_back({SR::Arc{{0, 0, z}, {radius, 0, 0}, {0, radius, 0}}});
  }
  const SR::Solid tube = *SR::from_wire_frame(circles).begin();
  std::map<double, int> facets;
  for (const std::optional<SR::Curved_surface>& surface : tube.surfaces()) {
    if (surface) ++facets[surface->radius];
  }
  for (const auto& [radius, count] : facets)
    std::cout << count << " facets of radius " << radius << '\n';
}
