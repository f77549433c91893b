// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/Placement.h"
#include "io/dxf/dxf_records.h"
#include "sheet/annotated/Page.h"

namespace CGAL::Solid_reconstruction::internal {

// Adds what a TEXT, MTEXT, SOLID or linear DIMENSION says to the page. `factor` is that by which
// the style of a dimension multiplies lengths. A malformed entity is passed over.
void add_annotation(const Dxf_record& record, const Placement& placement, double factor,
                    annotated::Page& page);

}  // namespace CGAL::Solid_reconstruction::internal
