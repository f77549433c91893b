// SPDX-License-Identifier: GPL-3.0-or-later
// Telling what a curve really is. Programs write lines and conics as splines, and an arc that is
// seen edge on as a flat ellipse.
#pragma once

#include "geometry/Vector.h"

#include <CGAL/Solid_reconstruction/Curve.h>

#include <variant>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

using Polyline = std::vector<Point>;

// How near a spline must be to a circle or an ellipse to be taken for one.
enum class Likeness {
  close,  // As near as one that was made to stand for it.
  rough   // As near as a drawing can show.
};

// A line, an arc of a circle or of an ellipse, if it is one within the margins.
std::variant<Polyline, Curve> in_plainest_form(const Curve& curve, Likeness likeness);

// The spline that passes through the points, which must be at least two, with no jump in curvature.
// The directions are those at its start and its end; one that is zero is left free.
Spline spline_through(const std::vector<Point>& points, bool is_closed,
                      const std::array<Vector<double>, 2>& directions);

// With evenly spaced knots, for at least two control points. An open one ends at its first and its
// last, and has a lower degree if they are too few.
Spline uniform_spline(std::vector<Point> control_points, std::size_t degree, bool is_closed);

// Of the degree that suits so many control points, between its first and its last.
Spline bezier_curve(std::vector<Point> control_points);

}  // namespace CGAL::Solid_reconstruction::internal
