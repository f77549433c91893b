// SPDX-License-Identifier: GPL-3.0-or-later
// The solids of views, by their lines alone.
#pragma once

#include "engine/attempts.h"

#include <CGAL/Solid_reconstruction/Views.h>
#include <CGAL/Solid_reconstruction/check.h>

namespace CGAL::Solid_reconstruction::internal {

// Throws `Stopped`.
void solve_views(const Views& views, const Options& options, Driver& driver, Best_result& best);

// For choosing among layouts: 0 if some solid has these views, and otherwise the share of their
// lines that the best one does not have, up to 1. Throws `Stopped`.
double misfit_of(const Views& views, const Options& options, Driver& driver);

// The solid must be where the projections have it.
Verdict check_lines(const Views& views, const Solid& solid, const Options& options);

}  // namespace CGAL::Solid_reconstruction::internal
