// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "features/Evidence.h"

namespace CGAL::Solid_reconstruction::internal::features {

// Closes the gaps that rounding, dashes and annotation have left between the edges of a view, and
// marks those that may only be the ends of threads.
void mend_lines(Projection& projection, const Evidence& evidence);

}  // namespace CGAL::Solid_reconstruction::internal::features
