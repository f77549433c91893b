// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "sheet/annotated/Marks.h"

namespace CGAL::Solid_reconstruction::internal::annotated {

// Visible lines that hang together, with all that is within them.
struct Figure {
  Place extent() const { return box.high - box.low; }
  double area() const { return extent()[Axis::x] * extent()[Axis::y]; }

  Box box;
  std::vector<std::size_t> marks = {};  // Visible, hidden, thin, or hatching.
  bool is_hatched = false;
};

// The largest first. A dashed line that reaches beyond its figure becomes a centre line.
std::vector<Figure> find_figures(const Page& page, const Gauge& gauge, Marks& marks);

// What the symbol of a cone in two views says, or else the text.
std::optional<Projection_angle> stated_angle(const Page& page, const Marks& marks,
                                             const Gauge& gauge);

}  // namespace CGAL::Solid_reconstruction::internal::annotated
