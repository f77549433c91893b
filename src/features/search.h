// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "drawing/Drawing.h"
#include "support/Monitor.h"

#include <CGAL/Solid_reconstruction/Part.h>

namespace CGAL::Solid_reconstruction::internal::features {

struct Found_part {
  Part part;
  const drawing::View_layout* layout;
  double misfit;  // The length of the lines that it does not explain, in millimetres of the paper.
};

// The likeliest first, and then those of other layouts that fit about as well. The drawing must
// have a layout. May throw `Stopped`.
std::vector<Found_part> find_parts(const drawing::Drawing& drawing, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal::features
