// SPDX-License-Identifier: GPL-3.0-or-later
// What vertices with just two edges mean. No corner of a polyhedron is one.
#pragma once

#include "curved/Network.h"

namespace CGAL::Solid_reconstruction::internal {

// Whether the two edges at the vertex leave it in about opposite directions.
bool is_smooth_joint(const Network& network, Vertex v);

// Which chains of lines are joined. One that bends gently becomes the lines and curves that it
// follows.
enum class Chains : std::uint8_t {
  straight,
  of_one_entity,  // Also those that bend gently, within one polyline of the file.
  gentle          // All that bend gently.
};
std::vector<Strand> join_chains(const Network& network, Chains which);

// Optional lines between the places where a flat outline and its copy pass smoothly from one curve
// to another. Many programs do not draw where a round face runs into a flat one.
std::vector<Strand> implied_tangent_lines(const Network& network);

}  // namespace CGAL::Solid_reconstruction::internal
