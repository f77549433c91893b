// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "curved/Analysis.h"

#include <CGAL/Solid_reconstruction/Relaxation.h>

namespace CGAL::Solid_reconstruction::internal {

struct Repaired {
  std::shared_ptr<Analysis> analysis;  // It has no fault.
  std::vector<Repair> repairs;
};

// Drops edges that have no face, and joins open vertices by lines, by arcs of the circles there, or
// by copies of other curves. It takes the change that helps most, a few times over.
std::optional<Repaired> repair_curves(
    std::shared_ptr<Analysis> failure,
    const std::function<std::shared_ptr<Analysis>(std::vector<Strand>)>& analyse);

}  // namespace CGAL::Solid_reconstruction::internal
