// SPDX-License-Identifier: GPL-3.0-or-later
// The curves of drawing sheets. They lie in the plane z = 0.
#pragma once

#include "io/dxf/Dxf_writer.h"

#include <CGAL/Solid_reconstruction/Curve.h>

namespace CGAL::Solid_reconstruction::internal {

// As a CIRCLE, an ARC, an ELLIPSE or a SPLINE.
void add_curve(Dxf_writer& out, const Curve& curve, const std::string& layer);

// The data of a path, with y down. A spline is matched by cubics.
std::string svg_path_of(const Curve& curve);

}  // namespace CGAL::Solid_reconstruction::internal
