// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "sheet/annotated/Marks.h"

namespace CGAL::Solid_reconstruction::internal::annotated {

struct Arrow {
  Place tip, way;  // It points that way, which has length 1.
  double size;
  std::vector<std::size_t> outline = {}, shafts = {};  // Among the marks.
};

// The arrowheads of a page that are filled, or are open and on a line or an arc.
std::vector<Arrow> find_arrows(const Page& page, const Marks& marks, const Gauge& gauge);

// The pairs of arrows that face apart or together, each with the number that is nearest to it.
std::vector<Dimension> find_dimensions(const std::vector<Arrow>& arrows,
                                       const std::vector<Label>& labels, const Gauge& gauge);

}  // namespace CGAL::Solid_reconstruction::internal::annotated
