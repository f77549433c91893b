// SPDX-License-Identifier: GPL-3.0-or-later
// Polylines that have a width.
#pragma once

#include "io/Placement.h"
#include "io/dxf/dxf_records.h"

namespace CGAL::Solid_reconstruction::internal {

// A vertex of a polyline in the plane z = 0, with the side that leaves it.
struct Dxf_vertex {
  Triple point;
  Rational bulge = 0;
  Rational start_width = 0, end_width = 0;
};
using Dxf_chain = std::vector<Dxf_vertex>;

// The closed outlines of the band, with mitred corners. Fails the record where the way to join two
// sides is not defined.
std::vector<Dxf_chain> outline_band(const Dxf_chain& chain, bool is_closed,
                                    const Dxf_record& record);

}  // namespace CGAL::Solid_reconstruction::internal
