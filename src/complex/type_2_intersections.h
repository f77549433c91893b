// SPDX-License-Identifier: GPL-3.0-or-later
// Stage 4, second half: where the interiors of virtual faces cross.
#pragma once

#include "complex/Virtual_face.h"
#include "support/Monitor.h"

#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// A segment between two vertices, with none between them, that is interior to two faces and is no
// edge. The two cannot both be faces of a solid.
struct Crossing {
  std::array<Face, 2> faces;
  Segment ends;
};

// No edge may pierce a face. Then faces cross only between vertices that both have, so that finding
// them needs no search in space.
std::vector<Crossing> find_type_2_intersections(const Face_complex& complex, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
