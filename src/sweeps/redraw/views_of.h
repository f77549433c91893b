// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "sweeps/redraw/Draughtsman.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {

// Lines are joined, and none is drawn where a stronger one covers all of it.
View view_of(const Draughtsman& solid, const Projection& projection, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
