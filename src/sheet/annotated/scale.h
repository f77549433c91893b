// SPDX-License-Identifier: GPL-3.0-or-later
// The true size of what a sheet shows.
#pragma once

#include "sheet/annotated/Page.h"

#include <CGAL/Solid_reconstruction/Diagnostic.h>

namespace CGAL::Solid_reconstruction::internal::annotated {

constexpr double inch = 25.4;

struct Scale {
  double factor = 1;  // Lengths of the page, for each unit of the part.
  std::optional<Unit> unit;
  std::vector<Dimension> agreeing = {};
  std::vector<Diagnostic> notes = {};
};

// From the dimensions; else from a label at one of the views; else from the title block. A sheet
// that is no print has the size of the part unless a dimension says otherwise. `given` overrides
// all.
Scale find_scale(const Page& page, const std::vector<Dimension>& dimensions,
                 const std::vector<Box>& views, std::optional<double> given, const Gauge& gauge);

}  // namespace CGAL::Solid_reconstruction::internal::annotated
