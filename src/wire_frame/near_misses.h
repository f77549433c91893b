// SPDX-License-Identifier: GPL-3.0-or-later
// Failures that a larger tolerance would explain.
#pragma once

#include "complex/Skeleton.h"
#include "solid/Faults.h"

namespace CGAL::Solid_reconstruction::internal {

// Says so if the open vertices of a failure are corners whose edges only just miss one another, or
// if its bare edges go round faces that are warped. `input` has the edges as they were given.
void note_near_misses(const Skeleton& input, const Skeleton& failure, const Faults& faults,
                      std::vector<Diagnostic>& diagnostics);

}  // namespace CGAL::Solid_reconstruction::internal
