// SPDX-License-Identifier: GPL-3.0-or-later
// The paper takes a general direction of view for granted. But in an isometric drawing of a part on
// a grid, vertices and edges often lie behind one another.
#pragma once

#include "sketch/Sketch_graph.h"

#include <functional>

namespace CGAL::Solid_reconstruction::internal {

// Visits wire frames that cover the lines, and have one edge in each of their three directions at
// every vertex, until `visit` returns true or a fixed amount of work is done. Those whose edges are
// whole lines come first, and among them those with the fewest vertices. Several vertices of such a
// graph may be at one point.
void for_each_right_angled_frame(const Sketch& sketch, double tolerance, Monitor& monitor,
                                 const std::function<bool(Sketch_graph)>& visit);

}  // namespace CGAL::Solid_reconstruction::internal
