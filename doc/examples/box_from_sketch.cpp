// SPDX-License-Identifier: GPL-3.0-or-later
// A cube with sides of 25, from one drawing of its twelve edges.

#include <CGAL/Solid_reconstruction/from_sketch.h>

#include <iostream>

namespace SR = CGAL::Solid_reconstruction;

// Each bit of the number stands for a step along one of its three directions.
SR::Drawn_point corner(unsigned number) {
  const unsigned x = number % 2;
  const unsigned y = number / 2 % 2;
  const unsigned z = number / 4;
  return {SR::Rational(20) * x - 15 * y, SR::Rational(9) * x + 12 * y + 20 * z};
}

int main() {
  SR::Sketch sketch;
  for (unsigned from = 0; from < 8; ++from) {
    for (const unsigned step : {1U, 2U, 4U}) {
      if ((from & step) == 0) sketch.lines.push_back({{corner(from), corner(from + step)}});
    }
  }
  for (const SR::Solid& solid : SR::from_sketch(sketch))
    std::cout << solid.number_of_faces() << " faces, volume " << solid.volume().get_d() << '\n';
}
