// SPDX-License-Identifier: GPL-3.0-or-later
// Stages 2 and 3: the pseudo vertex skeleton, and the edges between its vertices.
#pragma once

#include "views/View_graph.h"

#include <optional>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// Points that are drawn as a corner in every view: a superset of the class I vertices of any solid,
// those with edges that are not coplanar. Every straight crease runs between two of them; class II
// vertices come about where the edges cross.
struct Pseudo_skeleton {
  std::vector<Point> vertices;
  std::vector<std::vector<Vertex>> corners;       // For each drawing, that of each vertex.
  std::vector<std::array<std::size_t, 2>> edges;  // Drawn in every view, or seen end on.
};

// In the `excused` drawing a vertex need only be on a line, and an edge need not be drawn. Two of
// the others must be from directions that are not parallel, or there is nothing.
Pseudo_skeleton back_project(std::vector<View_graph>& drawings, std::optional<std::size_t> excused,
                             Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
