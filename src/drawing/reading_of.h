// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "drawing/Drawing.h"

namespace CGAL::Solid_reconstruction::internal {

// Such as `read in first-angle layout: front, top`.
std::string description_of(const drawing::Drawing& drawing, const drawing::View_layout& layout);

// The public account of a drawing, with the views of that layout as the used ones. There may be
// none.
Sheet_reading reading_of(const drawing::Drawing& drawing, const drawing::View_layout* layout);

}  // namespace CGAL::Solid_reconstruction::internal
