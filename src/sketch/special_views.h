// SPDX-License-Identifier: GPL-3.0-or-later
// Notes on a drawing that seems to be made from a special direction. Each adds at most one.
#pragma once

#include "sketch/Sketch_graph.h"

namespace CGAL::Solid_reconstruction::internal {

// For a graph that has no solid: that two edges at a vertex may be in line only in the picture.
void note_alignment(const Sketch_graph& graph, std::vector<Diagnostic>& notes);

// For one that was lifted to these vertices: the same, if the edges are not in line in space.
void note_false_alignment(const Sketch_graph& graph, const std::vector<Point>& vertices,
                          std::vector<Diagnostic>& notes);

// For a right-angled frame: that it has a vertex behind another, or behind an edge.
void note_hidden_parts(const Sketch_graph& frame, std::vector<Diagnostic>& notes);

}  // namespace CGAL::Solid_reconstruction::internal
