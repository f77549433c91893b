// SPDX-License-Identifier: GPL-3.0-or-later
// Step 1 of RECONSTRUCT: the points through which a cycle of adjacent faces passes.
#pragma once

#include "dual/Dual_graph.h"
#include "support/Monitor.h"

namespace CGAL::Solid_reconstruction::internal {

// Every vertex of a polyhedron is among them. Cycles that pass through one point and have no two
// faces in common count as different near-vertices.
struct Near_vertices {
  std::vector<Point> points;
  Lists<Vertex, Adjacency> arcs;     // Those of its defining cycles.
  Lists<Adjacency, Vertex> on_line;  // In order along the line where the two planes meet.
};

// No neighbours may be parallel.
Near_vertices find_near_vertices(const Dual_graph& graph, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
