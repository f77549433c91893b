// SPDX-License-Identifier: GPL-3.0-or-later
// From a set of faces to the shells of a solid.
#pragma once

#include "curved/Curved_faces.h"
#include "solid/Brep_mesh.h"

namespace CGAL::Solid_reconstruction::internal {

// Neighbours in one plane become one face. The faces that hang together agree on their outside, but
// may all be wrong, and are given as one shell. Nothing if they cannot agree. `in_all` are those
// that every solid has, sorted.
std::optional<Brep> join_faces(const Network& network, const Curved_faces& candidates,
                               const std::vector<Face>& set, const std::vector<Face>& in_all);

// Numbers the sets of faces that hang together, makes each agree on its outside, and says whether
// the whole is manifold. Returns false if some set cannot agree.
bool gather_shells(Brep& brep);

// Turns the faces outward, parts the shells that touch, and finds which lies within which.
void find_shells(Brep& brep, const Brep_mesh& mesh);

// Whether the place is in one of the bodies, which may overlap.
bool is_material(const Brep& brep, const Brep_mesh& mesh, const Place& place);

// Joins the flat faces that are in one plane and share an edge, as `are_coplanar(a, b)` tells.
void merge_flat_faces(Brep& brep, const std::function<bool(Face, Face)>& are_coplanar);

}  // namespace CGAL::Solid_reconstruction::internal
