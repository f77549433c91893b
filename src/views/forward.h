// SPDX-License-Identifier: GPL-3.0-or-later
// Checking a mesh by drawing it.
#pragma once

#include "engine/Liberties.h"
#include "solid/Boundary.h"
#include "support/Monitor.h"

#include <CGAL/Solid_reconstruction/check.h>

namespace CGAL::Solid_reconstruction::internal {

// As `check()`, for views that are well formed but may be too few to reconstruct from.
Verdict compare_with_drawings(const Views& views, const Mesh& mesh, const Options& options);

// The differences between the views and the drawing of a solid with flat faces, under just those
// liberties. Throws `Stopped`.
std::vector<Diagnostic> differences_from(const Views& views, const Boundary& boundary,
                                         Liberties liberties, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
