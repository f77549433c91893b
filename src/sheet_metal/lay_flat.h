// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "sheet_metal/Plate.h"
#include "support/Monitor.h"

namespace CGAL::Solid_reconstruction::internal {

struct Laid_sheet {
  std::optional<Flat_pattern> flat;
  std::vector<Diagnostic> diagnostics;
  double thickness = 0;
  double area = 0;               // Of the plates that have this thickness.
  std::vector<Face> skins = {};  // Of those that were laid flat.
};

// Unfolds a body at one thickness, beginning with one of its plates.
Laid_sheet lay_flat(const Stock& stock, const Sheet_faces::Part& part, Skins first,
                    Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
