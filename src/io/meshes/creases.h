// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/Content.h"

namespace CGAL::Solid_reconstruction::internal {

// Adds the sides of the polygons as edges, except those between two polygons in exactly one plane.
// The mesh need not be closed or oriented. A side that every polygon marks invisible is optional.
void add_creases(Content& content);

}  // namespace CGAL::Solid_reconstruction::internal
