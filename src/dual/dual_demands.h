// SPDX-License-Identifier: GPL-3.0-or-later
// The engine knows nothing of the graph. These demands tell it.
#pragma once

#include "dual/Deduction.h"
#include "solid/Reconstruction.h"

namespace CGAL::Solid_reconstruction::internal {

// Which planes may meet where, and which must. They leave out which of several faces in one plane
// is meant.
void add_demands(const Dual_graph& graph, const Near_vertices& near, const Candidates& candidates,
                 const Deduction& known, Reconstruction& result, Monitor& monitor);

// Each rules out, in all solids, a face of this one that meets other planes than any face of the
// graph in its plane does. That keeps the wrong solids of several places from multiplying.
Demands refute_faces(const Dual_graph& graph, const Reconstruction& result,
                     const Selection& selection);

}  // namespace CGAL::Solid_reconstruction::internal
