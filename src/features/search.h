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
};

// Offers the likeliest part first, and then others for as long as `wants_more(part)` holds and they
// fit about as well. The drawing must have a layout. May throw `Stopped`.
void find_parts(const drawing::Drawing& drawing, Monitor& monitor,
                const std::function<bool(const Found_part&)>& wants_more);

// Of one layout, with pictorial views that have been placed by an earlier part of it.
Found_part find_part(const drawing::Drawing& drawing, const drawing::View_layout& layout,
                     const std::vector<drawing::Oblique_view>& pictorials, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal::features
