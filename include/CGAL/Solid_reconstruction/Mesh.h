// SPDX-License-Identifier: GPL-3.0-or-later
/// \file
/// A surface as points and polygons.
#pragma once

#include <CGAL/Solid_reconstruction/Point.h>

#include <cstddef>
#include <vector>

namespace CGAL::Solid_reconstruction {

/// \addtogroup PkgSolidReconstructionBasics
/// @{

/// A closed walk through points, by their indices. The first is not repeated at the end.
using Cycle = std::vector<std::size_t>;

/// A polygon soup with exact coordinates. Polygons run counterclockwise seen from outside.
struct Mesh {
  std::vector<Point> points;
  std::vector<Cycle> polygons;
};

/// A flat region. Its cycles are simple, and may touch one another at vertices.
struct Polygon_with_holes {
  Cycle outer;               ///< Counterclockwise seen from the front.
  std::vector<Cycle> holes;  ///< Clockwise seen from the front.
};

/// @}

}  // namespace CGAL::Solid_reconstruction
