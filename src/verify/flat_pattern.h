// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "drawing/Part_view.h"
#include "verify/Subject.h"

#include <CGAL/Solid_reconstruction/unfold.h>

namespace CGAL::Solid_reconstruction::internal::verify {

// That of the solid, if it is bent sheet metal and the figure is its blank. That may be turned or
// mirrored, and each bend may take a little more or less, since the drafter's K-factor is not
// known.
std::optional<Flat_pattern> flat_pattern_like(const drawing::Part_view& view,
                                              const Subject& subject);

}  // namespace CGAL::Solid_reconstruction::internal::verify
