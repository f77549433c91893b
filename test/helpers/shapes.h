// SPDX-License-Identifier: GPL-3.0-or-later
// Wire frames and meshes for tests, made without the code under test.
#pragma once

#include <CGAL/Solid_reconstruction/Mesh.h>
#include <CGAL/Solid_reconstruction/Wire_frame.h>

#include <array>
#include <functional>
#include <random>
#include <string>
#include <vector>

namespace CGAL::Solid_reconstruction::test {

// `std::uniform_int_distribution` differs between standard libraries.
class Random {
public:
  explicit Random(unsigned seed) : engine_(seed) {}
  int between(int low, int high) {
    return low + static_cast<int>(engine_() % static_cast<unsigned>(high - low + 1));
  }
  std::size_t below(std::size_t count) { return engine_() % count; }
  bool chance(int percent) { return between(0, 99) < percent; }

  template <class Container>
  void shuffle(Container& values) {
    for (std::size_t i = values.size(); i > 1; --i) std::swap(values[i - 1], values[below(i)]);
  }

private:
  std::mt19937 engine_;
};

using Points = std::vector<Point>;
using Map = std::function<Point(const Point&)>;

Wire_frame operator+(Wire_frame a, const Wire_frame& b);
Wire_frame loop(const Points& corners, Edge_kind kind = Edge_kind::certain);
Wire_frame prism(const Points& bottom, const Points& top);
Wire_frame pyramid(const Points& base, const Point& apex);
Wire_frame box(const Point& low, const Point& high);
Points square(const Rational& radius, const Rational& z);

// The paper's table 1(f), from -3 to 3, which has three solids.
Wire_frame hypercube();

// One of `data/figures/1980/`.
Wire_frame figure(const std::string& name);

Mesh operator+(Mesh a, const Mesh& b);
Mesh box_mesh(const Point& low, const Point& high);
Mesh reversed(Mesh mesh);

// The boundary of a random set of the tetrahedra, six to a cell, that fill a cube of `size` cells.
Mesh random_tetrahedra(Random& random, int size, int percent);

// The boundary of a block from which boxes have been cut, on a grid of uneven spacing.
Mesh random_machined_part(Random& random);

Map shift(const Point& by);
// With small integer coefficients and a positive determinant.
Map random_affine_map(Random& random);
// Exactly a rotation, with long fractions.
Map random_rotation(Random& random);
Map rounding_to(int places);
Wire_frame mapped(Wire_frame wire_frame, const Map& map);
Mesh mapped(Mesh mesh, const Map& map);

// The same point set in another order, with edges reversed, repeated and split.
Wire_frame scrambled(const Wire_frame& wire_frame, Random& random);

}  // namespace CGAL::Solid_reconstruction::test
