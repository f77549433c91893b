// SPDX-License-Identifier: GPL-3.0-or-later
// Faces whose border touches itself at a vertex, which the paper leaves out.
#pragma once

#include "sketch/faces.h"

#include <set>

namespace CGAL::Solid_reconstruction::internal {

// At a pinch the cycles make several fans, and the surface is a manifold only if one face has a
// cycle in each. These are the ways to make it so by taking cycles for holes.
struct Joinings {
  std::set<Drawn_faces> all;
  bool is_complete = true;  // Else the work ran out.
};

Joinings join_at_pinches(const Sketch_graph& graph, const Drawn_faces& faces, bool to_the_end,
                         Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
