// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "sheet_metal/lay_flat.h"

namespace CGAL::Solid_reconstruction::internal {

// Finds the thickness, and lays the body flat. Lengths also count as equal within the tolerance.
Laid_sheet unfold_body(const Sheet_faces& solid, const Sheet_faces::Part& part,
                       const Unfold_options& options, double tolerance, Monitor& monitor);

// Whether the flat pattern has about the volume of the body.
bool accounts_for(const Flat_pattern& flat, const Sheet_faces::Part& part);

}  // namespace CGAL::Solid_reconstruction::internal
