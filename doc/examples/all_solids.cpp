// SPDX-License-Identifier: GPL-3.0-or-later
// Prints every solid of the paper's ambiguous wire frame: a cube in a cube, corner to corner.

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Polyhedron_3.h>
#include <CGAL/Solid_reconstruction/from_wire_frame.h>

#include <iostream>
#include <vector>

namespace SR = CGAL::Solid_reconstruction;
using Kernel = CGAL::Exact_predicates_exact_constructions_kernel;

Kernel::Point_3 corner(int bits, int radius) {
  const auto along = [&](int bit) { return (bits & bit) != 0 ? radius : -radius; };
  return {along(1), along(2), along(4)};
}

int main() {
  std::vector<Kernel::Segment_3> edges;
  for (int bits = 0; bits < 8; ++bits) {
    edges.emplace_back(corner(bits, 1), corner(bits, 3));
    for (const int radius : {1, 3}) {
      for (const int bit : {1, 2, 4})
        edges.emplace_back(corner(bits, radius), corner(bits ^ bit, radius));
    }
  }

  const SR::Solutions solutions = SR::from_wire_frame(edges);
  std::cout << solutions.count() << " solids\n";
  for (const SR::Solid& solid : solutions) {
    CGAL::Polyhedron_3<Kernel> mesh;
    solid.to_polygon_mesh(mesh);
    std::cout << "volume " << solid.volume() << ", " << mesh.size_of_facets() << " facets\n";
  }
}
