// SPDX-License-Identifier: GPL-3.0-or-later
/// \file
/// The input: edges in space.
#pragma once

#include <CGAL/Solid_reconstruction/Curve.h>
#include <CGAL/Solid_reconstruction/Point.h>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <vector>

namespace CGAL::Solid_reconstruction {

namespace internal {
struct Given_solids;
}

/// \addtogroup PkgSolidReconstructionInput
/// @{

/// What an edge asks of a solid. Where edges overlap, the strongest demand holds.
enum class Edge_kind : std::uint8_t {
  certain,     ///< It is a crease: faces of different planes meet along it.
  on_surface,  ///< It lies on the boundary, as a crease or flat.
  optional     ///< It may be a crease, flat, or absent.
};

/// Edges in any order and direction. They may repeat, overlap, cross or come in pieces, and
/// vertices may repeat: only the set of points that the edges cover matters.
struct Wire_frame {
  /// A straight edge.
  struct Edge {
    std::size_t source = 0;  ///< An index into `vertices`.
    std::size_t target = 0;  ///< An index into `vertices`.
    Edge_kind kind = Edge_kind::certain;
    std::size_t origin = 0;  ///< The number of the line or entity that it came from, or 0.
  };

  std::vector<Point> vertices;
  std::vector<Edge> edges;
  std::string origin_name = "line ";  ///< What diagnostics put before the origin of an edge.
  /// They are certain.
  std::vector<Curve> curves = {};

  /// The faces of a STEP or IGES file that has curved solids, or several. `from_wire_frame()` takes
  /// them as they are, unless this is reset or the edges have been changed since.
  std::shared_ptr<const internal::Given_solids> solids = {};

  /// Adds an edge with two new vertices.
  void add_edge(Point source, Point target, Edge_kind kind = Edge_kind::certain) {
    edges.push_back({vertices.size(), vertices.size() + 1, kind, 0});
    vertices.push_back(std::move(source));
    vertices.push_back(std::move(target));
  }
};

/// @}

}  // namespace CGAL::Solid_reconstruction
