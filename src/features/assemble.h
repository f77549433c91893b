// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "features/rays/Carving.h"

#include <CGAL/Solid_reconstruction/Part.h>

namespace CGAL::Solid_reconstruction::internal::features {

// Takes out the features that others cover, and joins those that are one cut. The part begins with
// one extrusion or revolution.
Part assemble(Carving& carving);

}  // namespace CGAL::Solid_reconstruction::internal::features
