// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "drawing/Drawing.h"
#include "support/Monitor.h"

#include <CGAL/Solid_reconstruction/Part.h>

namespace CGAL::Solid_reconstruction::internal::features {

struct Found_part {
  Part part;
  const drawing::View_layout* layout;
  bool is_hopeless;  // It leaves so many lines unexplained that it can only be a draft.
  // Goes on with its search, once its solid has shown where the pictorial views look from. For one
  // call.
  // It is empty for a part that was not carved.
  std::function<Part(const std::vector<drawing::Oblique_view>&)> refine;
};

// Offers the likeliest part first, and then others for as long as `wants_more(part)` holds and they
// fit about as well. The drawing must have a layout. May throw `Stopped`.
void find_parts(const drawing::Drawing& drawing, Monitor& monitor,
                const std::function<bool(const Found_part&)>& wants_more);

}  // namespace CGAL::Solid_reconstruction::internal::features
