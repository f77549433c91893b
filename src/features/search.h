// SPDX-License-Identifier: GPL-3.0-or-later
// From a drawing to a part, by whole features.
#pragma once

#include "drawing/Drawing.h"
#include "support/Monitor.h"

#include <CGAL/Solid_reconstruction/Part.h>

namespace CGAL::Solid_reconstruction::internal::features {

struct Found_part {
  Part part;
  // About the length of the lines that differ from the views, in millimetres of the paper; and the
  // same with what the features cost.
  double misfit, cost;
};

// It always finds one, if only the block that holds the views. Throws `Stopped`.
Found_part find_part(const drawing::Drawing& drawing, const drawing::View_layout& layout,
                     Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal::features
