// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "engine/attempts.h"
#include "sheet/Given_drawing.h"

namespace CGAL::Solid_reconstruction::internal {

// Solids are proposed by features, or exactly for complete views with flat faces, and the verifier
// has the last word. The result has its account. Throws `Stopped`.
Result solve_drawing(const Given_drawing& given, const Options& options, Driver& driver);

// For plain views with curves that the cells could not fit, or only with repairs. Programs draw
// curves only roughly, so the verifier may yet accept the nearest solid of that failure, or one of
// features. Throws `Stopped`.
Result solve_as_drawing(const Source_of_views& source, Result failure, const Options& options,
                        Driver& driver);

// As many as anyone would read.
std::vector<Diagnostic> first_few(const std::vector<Diagnostic>& all);

}  // namespace CGAL::Solid_reconstruction::internal
