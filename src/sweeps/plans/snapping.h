// SPDX-License-Identifier: GPL-3.0-or-later
// Making the views agree on their coordinates.
#pragma once

#include "sweeps/plans/Drawings.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {

// A line or curve as it was drawn, in the plane of its view.
struct Mark {
  Path path;
  Ink ink;
  bool is_arc = false;   // In the file, and not only by a fit.
  bool goes_on = false;  // It and the next mark are chords of one polyline of the file.
};

void set_marks(Drawing& drawing, const std::vector<Mark>& marks, double slack);

// Sets the box, the size, the slack and the strokes of the square views, from the marks of each.
void snap(Drawings& drawings, std::vector<std::vector<Mark>> marks, std::optional<double> tolerance,
          bool exact);

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
