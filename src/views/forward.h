// SPDX-License-Identifier: GPL-3.0-or-later
// Checking a mesh by drawing it.
#pragma once

#include <CGAL/Solid_reconstruction/check.h>

namespace CGAL::Solid_reconstruction::internal {

// As `check()`, for views that are well formed but may be too few to reconstruct from.
Verdict compare_with_drawings(const Views& views, const Mesh& mesh, const Options& options);

}  // namespace CGAL::Solid_reconstruction::internal
