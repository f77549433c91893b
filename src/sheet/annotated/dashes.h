// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "sheet/annotated/Marks.h"

namespace CGAL::Solid_reconstruction::internal::annotated {

// The lines and curves of a page. Some programs write each dash as a stroke of its own, and those
// are joined. A mark is visible unless its pattern or its layer says otherwise.
Marks marks_of(const Page& page, const Gauge& gauge);

}  // namespace CGAL::Solid_reconstruction::internal::annotated
