// SPDX-License-Identifier: GPL-3.0-or-later
// Wire frames that have curves.
#pragma once

#include "engine/attempts.h"

namespace CGAL::Solid_reconstruction::internal {

// Whether some lines bend so gently, at vertices with no third edge, that they may stand for
// curves.
bool has_polylines(const Skeleton& edges);

// If all the edges are in one plane.
std::optional<Diagnostic> note_flat_drawing(const Wire_frame& wire_frame);

// Never null, unless it throws `Stopped`.
Result from_curves(const Wire_frame& wire_frame, const Options& options, Driver& driver);

}  // namespace CGAL::Solid_reconstruction::internal
