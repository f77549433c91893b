// SPDX-License-Identifier: GPL-3.0-or-later
// From cycles to faces: holes (section 5.4) and curved faces (section 5.3).
#pragma once

#include "sketch/covers.h"

#include <CGAL/Solid_reconstruction/Mesh.h>

#include <variant>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

using Drawn_face = std::vector<Ring>;  // The outer cycle, then the holes.
using Drawn_faces = std::vector<Drawn_face>;

// A cycle becomes a hole in the one that surrounds it and to which the most links lead from it.
// Gives the link instead if there is one that fits no such pair, or several equally well.
std::variant<Drawn_faces, Sketch_graph::Link> link_holes(const Sketch_graph& graph,
                                                         const Cover& cover, Monitor& monitor);

// With the faces merged across artificial lines.
std::vector<Polygon_with_holes> polygons_of(const Sketch_graph& graph, const Drawn_faces& faces);

// For each vertex, the first of those that the faces hold together with it.
Table<Vertex, Vertex> find_bodies(const Sketch_graph& graph, const Drawn_faces& faces);

}  // namespace CGAL::Solid_reconstruction::internal
