// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <CGAL/Solid_reconstruction/Curve.h>

namespace CGAL::Solid_reconstruction::internal {

// The piece between two rising values within its knots. What was flat stays exactly so.
Spline trimmed(const Spline& spline, double from, double to);

// The same for any curve, with the parameter that runs from 0 to 1.
Curve trimmed(Curve curve, double from, double to);

}  // namespace CGAL::Solid_reconstruction::internal
