// SPDX-License-Identifier: GPL-3.0-or-later
// Wire frames with arcs, and of bent sheets, made without the code under test.
#pragma once

#include "helpers/shapes.h"

#include <array>
#include <vector>

namespace CGAL::Solid_reconstruction::test {

constexpr double pi = Arc::full_turn / 2;

// About a parallel to the z-axis.
Wire_frame circle(const Point& centre, const Rational& radius);

// A corner, and the number of quarter turns that the side from it makes: -1, 0, 1 or 2.
struct Outline_corner {
  Rational x, y;
  int quarters = 0;
};
using Rounded_outline = std::vector<Outline_corner>;

Wire_frame outline_at(const Rounded_outline& outline, const Rational& z);

// With lines at all corners, or only at those between two straight sides.
Wire_frame extruded(const Rounded_outline& outline, const Rational& height,
                    bool has_tangent_lines = true);

// The creases of a union of boxes, each given by its least and its greatest corner.
Wire_frame union_of(const std::vector<std::array<int, 6>>& boxes);

inline double frustum_volume(double a, double b, double height) {
  return pi * height * (a * a + a * b + b * b) / 3;
}

}  // namespace CGAL::Solid_reconstruction::test
