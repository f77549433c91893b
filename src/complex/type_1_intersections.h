// SPDX-License-Identifier: GPL-3.0-or-later
// Stage 4, first half: where edges meet the interiors of virtual faces.
#pragma once

#include "complex/Virtual_face.h"
#include "support/Monitor.h"

#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// An edge that passes through the interior of a face. One that only ends there does not count.
struct Piercing {
  Face face;
  Edge edge;
  // An edge that is on the boundary of the solid has faces, which would cross the pierced one.
  bool rules_out;
};

// Gives each face the vertices and edges that lie within it, as touches and bridges, and returns
// the piercings. Of a face that an edge rules out only one piercing is returned.
std::vector<Piercing> find_type_1_intersections(Face_complex& complex, Monitor& monitor);

// Drops the faces that are ruled out, and returns the piercings of those that are left.
std::vector<Piercing> drop_pierced_faces(Face_complex& complex, std::vector<Piercing> piercings);

}  // namespace CGAL::Solid_reconstruction::internal
