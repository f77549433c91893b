// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "sweeps/plans/snapping.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {

// Programs draw a curve that they have no formula for as a chain of short lines. Such marks become
// the curve again. The corners of a true polygon are told by the edges that other views draw for
// them. Returns whether there were any.
bool smooth_polylines(const Drawings& drawings, std::vector<std::vector<Mark>>& marks);

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
