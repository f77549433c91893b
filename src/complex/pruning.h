// SPDX-License-Identifier: GPL-3.0-or-later
// Dropping virtual faces that no solid can have, so that they need not be cut.
#pragma once

#include "complex/type_1_intersections.h"
#include "complex/type_2_intersections.h"

namespace CGAL::Solid_reconstruction::internal {

// The faces at each edge. A face is there twice at a bridge.
Lists<Edge, Face> faces_at_edges(const Face_complex& complex);

// Drops the faces that are alone at an edge, until none is, and returns the piercings that are left
// between a face and an edge that has faces.
std::vector<Piercing> drop_loose_faces(Face_complex& complex, std::vector<Piercing> piercings);

// Whether each face is one of just two at an edge that needs faces. Every solid has those.
Table<Face, bool> find_forced_faces(const Face_complex& complex);

// Drops the faces that cross a forced one, and returns the crossings that are left.
std::vector<Crossing> drop_faces_crossing(Face_complex& complex, const Table<Face, bool>& is_forced,
                                          std::vector<Crossing> crossings);

}  // namespace CGAL::Solid_reconstruction::internal
