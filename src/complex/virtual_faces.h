// SPDX-License-Identifier: GPL-3.0-or-later
// Stage 3: calculation of 1-cycles and virtual faces.
#pragma once

#include "complex/Virtual_face.h"
#include "complex/planar_graphs.h"

namespace CGAL::Solid_reconstruction::internal {

// Fills in the planes and the faces of a complex that has only its skeleton.
void find_virtual_faces(Face_complex& complex, const Planar_graphs& graphs, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
