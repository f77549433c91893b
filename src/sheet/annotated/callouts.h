// SPDX-License-Identifier: GPL-3.0-or-later
// Notes that a leader ties to a place.
#pragma once

#include "sheet/annotated/arrows.h"
#include "sheet/annotated/words.h"

namespace CGAL::Solid_reconstruction::internal::annotated {

struct Callout {
  Place tip;
  Hole_note note;
  std::optional<Ellipse> circle;  // On which the tip is.
};

// Those that say something of a hole or a thread.
std::vector<Callout> find_callouts(const std::vector<Arrow>& arrows,
                                   const std::vector<Label>& labels, const Marks& marks,
                                   const Gauge& gauge);

}  // namespace CGAL::Solid_reconstruction::internal::annotated
