// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "support/Monitor.h"

#include <CGAL/Solid_reconstruction/check.h>

namespace CGAL::Solid_reconstruction::internal {

// Whether the mesh is sound, and within the error of its facets of a solid that has these edges.
// Nothing if that solid is for the exact algorithm to find.
std::optional<Verdict> check_curved(const Wire_frame& wire_frame, const Mesh& mesh,
                                    const Options& options, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
