// SPDX-License-Identifier: GPL-3.0-or-later
/// \file
/// Curved edges. Decisions on them are made in floating point, within a reported tolerance.
#pragma once

#include <CGAL/Solid_reconstruction/Point.h>

#include <cstddef>
#include <variant>
#include <vector>

namespace CGAL::Solid_reconstruction {

/// \addtogroup PkgSolidReconstructionInput
/// @{

/// An arc of a circle or an ellipse: the points `centre` + `first` cos t + `second` sin t, for t
/// from `start` to `start` + `sweep`. It is circular if the two vectors are of one length and at a
/// right angle.
struct Arc {
  static constexpr double full_turn = 6.283185307179586;  ///< In radians, as all its angles are.

  Point centre, first, second;
  double start = 0;
  double sweep = full_turn;  ///< Above 0, and at most a full turn.
};

/// A rational B-spline, between the knots whose indices are `degree` and the number of control
/// points. One that is straight counts as a line, and one on a circle or an ellipse as an arc.
struct Spline {
  std::size_t degree = 3;  ///< From 1 to 25.
  std::vector<Point> control_points;
  std::vector<double> knots;         ///< Rising; `degree` + 1 more than the control points.
  std::vector<double> weights = {};  ///< Positive, one for each control point; or none.
};

/// An edge that is not straight.
struct Curve {
  std::variant<Arc, Spline> shape;
  std::size_t origin = 0;  ///< The number of the line or entity that it came from, or 0.
};

/// @}

}  // namespace CGAL::Solid_reconstruction
