// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "complex/Virtual_face.h"

#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// The bounded regions into which coplanar edges divide their plane, each with its border and with
// those of the `isolated` vertices that lie within it, in the order of their borders.
std::vector<Virtual_face> regions_of(const Skeleton& skeleton, Axis dropped, Span<const Edge> edges,
                                     const std::vector<Vertex>& isolated);

}  // namespace CGAL::Solid_reconstruction::internal
