// SPDX-License-Identifier: GPL-3.0-or-later
// Stage 5: calculation of 2-cycles and virtual blocks.
#pragma once

#include "complex/Cell_complex.h"
#include "complex/Virtual_face.h"
#include "support/Monitor.h"

#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// The regions into which the faces divide space. Faces must meet only along edges and at vertices.
Cell_complex find_virtual_blocks(const Face_complex& complex, Monitor& monitor);

// For each point, the blocks whose closure holds it.
std::vector<std::vector<Block>> locate(const Face_complex& complex, const Cell_complex& cells,
                                       const std::vector<Point>& places, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
