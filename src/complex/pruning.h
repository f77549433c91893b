// SPDX-License-Identifier: GPL-3.0-or-later
// Dropping virtual faces that no solid can have, so that they need not be cut.
#pragma once

#include "complex/type_1_intersections.h"
#include "complex/type_2_intersections.h"

namespace CGAL::Solid_reconstruction::internal {

// The faces at each edge. A face is there twice at a bridge.
Lists<Edge, Face> faces_at_edges(const Face_complex& complex);

// Whether those of the faces at an edge that count could give it the role.
template <class Counts>
bool has_faces_for(const Face_complex& complex, Role role, Span<const Face> faces, Counts counts) {
  const Face* first = std::find_if(faces.begin(), faces.end(), counts);
  return first != faces.end() && std::any_of(first + 1, faces.end(), [&](Face face) {
           return counts(face) && (role != Role::certain ||
                                   complex.faces[face].plane != complex.faces[*first].plane);
         });
}

// Drops the faces that are alone at an edge, until none is, and returns the piercings that are left
// between a face and an edge that has faces.
std::vector<Piercing> drop_loose_faces(Face_complex& complex, std::vector<Piercing> piercings);

// Whether each face is one of just two at an edge that needs faces. Every solid has those.
Table<Face, bool> find_forced_faces(const Face_complex& complex);

// Drops the faces that cross a forced one, and returns the crossings that are left.
std::vector<Crossing> drop_faces_crossing(Face_complex& complex, const Table<Face, bool>& is_forced,
                                          std::vector<Crossing> crossings);

}  // namespace CGAL::Solid_reconstruction::internal
