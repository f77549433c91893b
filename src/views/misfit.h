// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "engine/Driver.h"

#include <CGAL/Solid_reconstruction/Views.h>

namespace CGAL::Solid_reconstruction::internal {

// For choosing among layouts: 0 if some solid has these views, and otherwise the share of their
// lines that the best one does not have, up to 1. Throws `Stopped`.
double misfit_of(const Views& views, const Options& options, Driver& driver);

}  // namespace CGAL::Solid_reconstruction::internal
