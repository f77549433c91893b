// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "curved/open_cycles.h"

namespace CGAL::Solid_reconstruction::internal {

// Whether the cycle looks like the border of a blend, and not like the gap that a missing edge
// leaves.
bool may_be_free_form(const Network& network, const Dart_cycle& cycle);

// A patch that has the cycle on it. Between up to four corners it is swept along two sides, from
// the shape of the third to that of the fourth, which gives a ruled chamfer between lines and the
// blend of a rolling ball between arcs. Otherwise it is the height field that bends least.
std::optional<Patch> fill(const Network& network, const Dart_cycle& cycle);

}  // namespace CGAL::Solid_reconstruction::internal
