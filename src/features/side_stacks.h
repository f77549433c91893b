// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "features/Evidence.h"

namespace CGAL::Solid_reconstruction::internal::features {

// Adds the holes that no view looks along. A section or hidden lines show each as two lines about a
// centre line or a drill point.
void add_stacks_from_sides(Evidence& evidence);

}  // namespace CGAL::Solid_reconstruction::internal::features
