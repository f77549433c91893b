// SPDX-License-Identifier: GPL-3.0-or-later
// What vertices with just two edges mean. No corner of a polyhedron is one.
#pragma once

#include "curved/Network.h"

namespace CGAL::Solid_reconstruction::internal {

// Whether the two edges at the vertex leave it in about opposite directions.
bool is_smooth_joint(const Network& network, Vertex v);

// Makes each chain of lines that are in line one line. With `as_curves`, a chain of lines that
// bends gently becomes the lines and curves that it stands for.
std::vector<Strand> join_chains(const Network& network, bool as_curves);

// Optional lines between the places where a flat outline and its copy pass smoothly from one curve
// to another. Many programs do not draw where a round face runs into a flat one.
std::vector<Strand> implied_tangent_lines(const Network& network);

}  // namespace CGAL::Solid_reconstruction::internal
