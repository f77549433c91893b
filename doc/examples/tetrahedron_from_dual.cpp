// SPDX-License-Identifier: GPL-3.0-or-later
// The corner that the plane x + y + z = 6 cuts off.

#include <CGAL/Solid_reconstruction/from_dual.h>

#include <iostream>

namespace SR = CGAL::Solid_reconstruction;

int main() {
  const SR::Dual dual{{{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {1, 1, 1, 6}},
                      {{0, 1}, {0, 2}, {0, 3}, {1, 2}, {1, 3}, {2, 3}}};
  for (const SR::Solid& solid : SR::from_dual(dual))
    std::cout << solid.vertices().size() << " vertices, volume " << solid.volume() << '\n';
}
