// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <TopoDS_Shape.hxx>
#include <gp_GTrsf.hxx>

namespace fleshout::occt {

// The first after the second. Open CASCADE's own product trusts a flag that is often stale.
gp_GTrsf product(const gp_GTrsf& outer, const gp_GTrsf& inner);

// A turn about the z-axis and a scaling, and then a step.
gp_GTrsf similarity(const gp_XYZ& step, double scale = 1, double angle = 0);

// Whether it keeps lengths, as far as the digits in a file tell.
bool is_rigid(const gp_GTrsf& place);

// Under any affine map, which the location of a shape cannot hold.
TopoDS_Shape transformed(const TopoDS_Shape& shape, const gp_GTrsf& place);

}  // namespace fleshout::occt
