// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "sweeps/plans/Drawings.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {

// A screw thread, as drawings show it: by a second circle, and lines beside those of the first.
struct Thread {
  std::size_t view;     // That shows it end on.
  Point centre;         // On the sheet.
  double outer, inner;  // Diameters.
  bool is_internal;
};

// Takes the second circle of each thread out of the drawings, and makes its lines optional. What is
// left is the core of a hole, or the outside of a bolt. A whole circle counts only for a hole of a
// standard size.
std::vector<Thread> take_out_threads(Drawings& drawings);

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
