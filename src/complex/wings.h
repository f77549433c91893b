// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "complex/Cell_complex.h"
#include "complex/Virtual_face.h"
#include "support/Monitor.h"

namespace CGAL::Solid_reconstruction::internal {

// The wings of all faces, linked along their borders and sorted around their edges. The blocks are
// left to fill in.
Cell_complex link_wings(const Face_complex& complex, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
