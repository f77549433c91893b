// SPDX-License-Identifier: GPL-3.0-or-later
/// \file
/// The spherical dual representation of a polyhedron (Heath, Paripati and Roach, 1990).
#pragma once

#include <CGAL/Solid_reconstruction/Point.h>

#include <array>
#include <cstddef>
#include <optional>
#include <vector>

namespace CGAL::Solid_reconstruction {

/// \addtogroup PkgSolidReconstructionInput
/// @{

/// The plane of each face, and the pairs of faces that share at least one edge. There is no order,
/// and there are no vertices.
struct Dual {
  /// The points with a x + b y + c z = d. Sign and scale carry no meaning.
  struct Plane {
    Rational a, b, c, d;

    /// The point (a, b, c) / d, which a plane through the origin does not have.
    std::optional<Point> dual_point() const {
      if (d == 0) return std::nullopt;
      return Point(a / d, b / d, c / d);
    }
  };

  std::vector<Plane> planes;  ///< Several faces may lie in one plane, unless they are adjacent.
  std::vector<std::array<std::size_t, 2>> adjacent;  ///< Indices into `planes`. Pairs may repeat.
};

/// @}

}  // namespace CGAL::Solid_reconstruction
