// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "complex/input_checks.h"

namespace CGAL::Solid_reconstruction::internal {

// The rest of stage 1, after duplicates are merged, under the tolerance of the points: ends that
// nearly meet are welded, edges are cut at near T-junctions and crossings, and nearly straight runs
// are joined. Throws `Too_close`.
Skeleton make_tidy(Skeleton skeleton, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
