// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "geometry/Vector.h"

#include <CGAL/Solid_reconstruction/Curve.h>
#include <CGAL/Solid_reconstruction/Point.h>

#include <array>
#include <optional>

namespace CGAL::Solid_reconstruction::internal {

using Triple = Vector<Rational>;

// An affine map with rational coefficients. Sines and square roots are rounded, but all points of a
// block go through the same map, so what was flat or straight in it stays exactly so.
struct Placement {
  std::array<Triple, 3> columns{{{{1, 0, 0}}, {{0, 1, 0}}, {{0, 0, 1}}}};
  Triple origin;

  Triple direction(const Triple& v) const {
    return columns[0] * v.at[0] + columns[1] * v.at[1] + columns[2] * v.at[2];
  }
  Triple operator()(const Triple& p) const { return origin + direction(p); }

  Curve operator()(Curve curve) const;

  // This map after `inner`. Throws `std::invalid_argument` if that is beyond the limits on numbers.
  Placement after(const Placement& inner) const;

  // Nothing if it flattens space.
  std::optional<Placement> inverse() const;
};

Placement translation(const Triple& step);

// Exact where the length is rational. The vector must not be zero.
Triple normalised(Triple v);

// By a right angle, counterclockwise in the plane z = 0.
inline Triple turned_left(const Triple& v) { return {{-v.at[1], v.at[0], 0}}; }

// About the z-axis; exact for multiples of 90 degrees.
Placement rotation(const Rational& degrees);

// The object coordinate system of DXF for an extrusion direction, by its arbitrary axis algorithm.
Placement object_system(const Triple& extrusion);

}  // namespace CGAL::Solid_reconstruction::internal
