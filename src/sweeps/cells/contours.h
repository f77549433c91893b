// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "fitting/Surface.h"
#include "sweeps/plans/Track.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {

// Adds the curves along which `distance` is 0, on the piece of a surface between two corners. They
// are sought only near the box. One that runs along a side of the piece is left out.
void add_contours(const Surface& surface, std::array<Uv, 2> corners, const Box& box, double slack,
                  const std::function<double(const Place&)>& distance, std::vector<Track>& tracks);

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
