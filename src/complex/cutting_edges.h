// SPDX-License-Identifier: GPL-3.0-or-later
// Stage 4, the remedy: cutting what crosses, until faces meet only along edges and at vertices.
#pragma once

#include "complex/type_1_intersections.h"
#include "complex/type_2_intersections.h"

namespace CGAL::Solid_reconstruction::internal {

// Puts a vertex wherever an optional edge pierces a face. It cuts the edge, and touches the face.
void cut_piercing_edges(Face_complex& complex, const std::vector<Piercing>& piercings,
                        Monitor& monitor);

// Adds the crossings as cutting edges, cut where they cross one another, and divides the faces.
void introduce_cutting_edges(Face_complex& complex, const std::vector<Crossing>& crossings,
                             Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
