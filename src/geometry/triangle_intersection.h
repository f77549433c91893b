// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "geometry/Point_set.h"

namespace CGAL::Solid_reconstruction::internal {

// Whether two triangles, neither degenerate, have a point that is interior to both.
bool interiors_meet(const Point_set& points, Triangle a, Triangle b);

}  // namespace CGAL::Solid_reconstruction::internal
