// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "fitting/Curve_evaluator.h"

namespace CGAL::Solid_reconstruction::internal {

// The conic that fits the places of a curve by least squares, if that is an ellipse and not all but
// flat. Its angles rise along the curve.
std::optional<Ellipse> fit_ellipse(const Places& places);

}  // namespace CGAL::Solid_reconstruction::internal
