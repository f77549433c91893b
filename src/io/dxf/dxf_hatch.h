// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/Placement.h"
#include "io/dxf/dxf_records.h"

namespace CGAL::Solid_reconstruction::internal {

// The loops of a HATCH, in the plane z = 0 of `system`, with curves as short lines. There are none
// if it is malformed, since a drawing can do without them.
std::vector<std::vector<Triple>> read_hatch(const Dxf_record& record, const Placement& system);

}  // namespace CGAL::Solid_reconstruction::internal
