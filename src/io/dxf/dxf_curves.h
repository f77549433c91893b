// SPDX-License-Identifier: GPL-3.0-or-later
// The curves of DXF.
#pragma once

#include "io/Placement.h"
#include "io/dxf/dxf_records.h"

#include <CGAL/Solid_reconstruction/Curve.h>

namespace CGAL::Solid_reconstruction::internal {

// That of a CIRCLE, ARC, ELLIPSE, SPLINE or HELIX, in the coordinates of its block. Throws
// `Format_error`.
Curve read_dxf_curve(const Dxf_record& record, const Placement& system);

// The side of a polyline in the plane z = 0 of `system`. The bulge is the tangent of a quarter of
// the angle by which it turns counterclockwise.
Arc bulging_side(const Triple& from, const Triple& to, const Rational& bulge,
                 const Placement& system);

}  // namespace CGAL::Solid_reconstruction::internal
