// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "sweeps/choice/evidence.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {

// The pieces of a wall between two cells.
struct Parting {
  std::array<Cell, 2> cells;
  Surface_id surface;
  float size;    // The length of its border.
  float belief;  // That it is part of a face, from 0 to 1.
};

// The paper prunes each face that has an edge which is not drawn. Here doubt spreads from such
// edges as heat does, so that a short gap does not rule out a large face. A belief of 1 remains
// exactly where pruning would leave a face.
std::vector<Parting> find_partings(const Joints& joints, const Evidence& evidence,
                                   Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
