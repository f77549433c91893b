// SPDX-License-Identifier: GPL-3.0-or-later
/// \file
/// What the stages of the algorithm found on the way to the solids.
#pragma once

#include <CGAL/Solid_reconstruction/Mesh.h>

#include <array>
#include <chrono>
#include <cstddef>
#include <string>
#include <vector>

namespace CGAL::Solid_reconstruction {

/// \addtogroup PkgSolidReconstructionResults
/// @{

/// The sizes of the stages. Those that were not reached are 0.
struct Stage_counts {
  std::size_t vertices = 0;        ///< After cutting, so with the points where cutting edges cross.
  std::size_t edges = 0;           ///< After cutting, so with the cutting edges.
  std::size_t virtual_faces = 0;   ///< After cutting, with the 2-bridges.
  std::size_t cutting_edges = 0;   ///< The pieces of the lines along which virtual faces cross.
  std::size_t virtual_blocks = 0;  ///< With the unbounded one.
};

/// The wall-clock time that a stage took.
struct Stage_time {
  std::string stage;
  std::chrono::duration<double> time;
};

/// One attempt at an input. The wording is for people, and may change.
struct Attempt_record {
  std::string assumptions;  ///< Such as `as given`, or `tolerance 0.001, flat edges`.
  std::string outcome;      ///< `solved`, the kind of its fault, or why it was left out.
  std::size_t work = 0;     ///< In steps, which are the same on every machine.
  std::chrono::duration<double> time{};
};

/// What the solids make of a virtual block.
enum class Block_state {
  solid,  ///< It is material in all of them.
  hole,   ///< It is material in none.
  free    ///< It is material in some.
};

/// The partition of space that the wire frame gives. Block 0 is the unbounded one.
struct Stages {
  /// A piece of an input edge, or a cutting edge.
  struct Edge {
    std::size_t source, target;  ///< Indices into `vertices`.
    bool is_cutting;             ///< Whether two virtual faces cross here, with no input edge.
  };

  /// A region into which the edges of a plane divide it.
  struct Virtual_face {
    Polygon_with_holes shape;  ///< By indices into `vertices`.
    /// The blocks on its two sides. They are the same for a 2-bridge, and are then given as 0, as
    /// they are when the wire frame failed before its blocks were found.
    std::size_t front, back;
    std::size_t plane = 0;  ///< The same number for all that lie in one plane.
    std::vector<std::array<std::size_t, 3>> triangles = {};  ///< They cover it, and face the front.
  };

  std::vector<Point> vertices;
  std::vector<Edge> edges;
  std::vector<Virtual_face> virtual_faces;
  std::size_t number_of_blocks = 0;
};

/// @}

}  // namespace CGAL::Solid_reconstruction
