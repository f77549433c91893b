// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "drawing/marks/Marks.h"

namespace CGAL::Solid_reconstruction::internal::drawing {

// Some programs fill the outline of a stroke. These fills become traces along their middles.
void trace_thin_fills(Page& page, const Gauge& gauge);

}  // namespace CGAL::Solid_reconstruction::internal::drawing
