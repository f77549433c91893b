// SPDX-License-Identifier: GPL-3.0-or-later
// A profile that is swept along a path, such as a hex key or a bent tube. One view shows it as a
// band of even width, and another has the profile.
#pragma once

#include "features/Evidence.h"

#include <CGAL/Solid_reconstruction/Part.h>

namespace CGAL::Solid_reconstruction::internal::features {

// The likeliest first. Rays do not judge them.
std::vector<Part> swept_parts(const Evidence& evidence);

}  // namespace CGAL::Solid_reconstruction::internal::features
