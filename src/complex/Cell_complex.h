// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "complex/Role.h"
#include "support/Lists.h"
#include "support/Table.h"

#include <array>
#include <cstdint>

namespace CGAL::Solid_reconstruction::internal {

// One face along one edge. At a bridge a face has two.
enum class Wing : std::uint32_t {};

constexpr Block unbounded_block{0};

// How blocks, faces, edges and vertices meet. It has no coordinates.
struct Cell_complex {
  struct Wing_data {
    Face face;
    Plane_id plane;
    Dart dart;            // With the face on its left.
    Wing next, previous;  // Along the border of the face.
  };
  struct Sides {
    Block front, back;
  };

  std::size_t number_of_blocks = 0;
  Table<Wing, Wing_data> wings;
  Table<Face, Sides> sides;  // Both are the unbounded block for a 2-bridge.
  Table<Edge, Role> roles;
  Table<Edge, std::array<Vertex, 2>> ends;

  // These leave out the 2-bridges.
  Lists<Edge, Wing> rings;  // Counterclockwise around the forward dart.
  Lists<Vertex, Face> touched_faces;

  Lists<Face, Edge> edges_of;
  Lists<Vertex, Dart> darts_from;

  Face face(Wing wing) const { return wings[wing].face; }
  Plane_id plane(Wing wing) const { return wings[wing].plane; }
};

// Whether each block is material.
using Selection = Table<Block, bool>;

// Whether a face is on the boundary of the selected blocks.
inline bool is_active(const Cell_complex& complex, const Selection& selection, Face face) {
  return selection[complex.sides[face].front] != selection[complex.sides[face].back];
}

}  // namespace CGAL::Solid_reconstruction::internal
