// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "drawing/Part_view.h"
#include "verify/Subject.h"

namespace CGAL::Solid_reconstruction::internal::verify {

// Whether the solid is bent sheet metal, and the figure its blank. That may be turned or mirrored,
// and each bend may take a little more or less, since the drafter's K-factor is not known.
bool is_flat_pattern(const drawing::Part_view& view, const Subject& subject);

}  // namespace CGAL::Solid_reconstruction::internal::verify
