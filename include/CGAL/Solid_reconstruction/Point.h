// SPDX-License-Identifier: GPL-3.0-or-later
/// \file
/// Exact numbers and points, and their conversion from and to any Cartesian kernel.
#pragma once

#include <CGAL/Solid_reconstruction/internal/number_conversion.h>

#include <gmpxx.h>

#include <string>
#include <utility>

namespace CGAL::Solid_reconstruction {

/// \addtogroup PkgSolidReconstructionBasics
/// @{

using Integer = mpz_class;   ///< An integer of any size.
using Rational = mpq_class;  ///< A fraction of any size.

/// A point with exact coordinates.
struct Point {
  Rational x, y, z;

  Point() = default;
  Point(Rational px, Rational py, Rational pz)
      : x(std::move(px)), y(std::move(py)), z(std::move(pz)) {
    // GMP needs lowest terms, which `Rational(2, 4)` does not give.
    for (Rational* coordinate : {&x, &y, &z}) {
      if (coordinate->get_den() != 1 && coordinate->get_den() != 0) coordinate->canonicalize();
    }
  }

  /// Converts the `Point_3` of a Cartesian kernel without loss.
  /// \tparam Point_3 a model of \ref CartesianPoint
  /// \throws std::domain_error if a coordinate is infinite or not a number.
  template <class Point_3, class = decltype(std::declval<const Point_3&>().z())>
  Point(const Point_3& p)
      : x(internal::to_rational(p.x())),
        y(internal::to_rational(p.y())),
        z(internal::to_rational(p.z())) {}

  /// This point in a Cartesian kernel: exact if the kernel's numbers are, else the nearest.
  /// \tparam Point_3 a model of \ref CartesianPoint
  template <class Point_3>
  Point_3 to() const {
    using FT = typename Point_3::R::FT;
    return Point_3(internal::from_rational<FT>(x), internal::from_rational<FT>(y),
                   internal::from_rational<FT>(z));
  }

  friend bool operator==(const Point& a, const Point& b) {
    return a.x == b.x && a.y == b.y && a.z == b.z;
  }
  friend bool operator!=(const Point& a, const Point& b) { return !(a == b); }
};

/// The number as a decimal: exact if it has a finite one, else the shortest of the nearest double.
std::string to_decimal(const Rational& number);

/// The point as people read it, such as `(10, 0.5, 3)`.
std::string to_string(const Point& point);

/// @}

}  // namespace CGAL::Solid_reconstruction
