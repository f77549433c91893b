// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "engine/attempts.h"
#include "solid/Brep.h"

namespace CGAL::Solid_reconstruction::internal {

// The one solid of a file that has its faces.
Result from_given_solids(Brep brep, const Options& options, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
