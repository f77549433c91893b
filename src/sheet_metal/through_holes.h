// SPDX-License-Identifier: GPL-3.0-or-later
// The holes within a formed feature.
#pragma once

#include "sheet_metal/Blank.h"

namespace CGAL::Solid_reconstruction::internal {

// The openings through which one sees when looking at a piece from above, among faces that are set
// into it. They are clockwise, and in the coordinates of the piece.
std::vector<Region> find_through_holes(const Stock& stock, const Blank& blank, const Plate& plate,
                                       const std::vector<Face>& faces);

}  // namespace CGAL::Solid_reconstruction::internal
