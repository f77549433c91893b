// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "fitting/Curve_evaluator.h"

#include <cstdint>
#include <memory>

namespace CGAL::Solid_reconstruction::internal {

// The shape of an edge: a piece of a line, an ellipse or a spline, with a parameter from 0 to 1.
// It is cheap to copy.
class Path {
public:
  enum class Kind : std::uint8_t { line, circle, ellipse, spline };
  using Foot = Curve_evaluator::Foot;

  Path(const Place& from, const Place& to);
  Path(const Ellipse& ellipse, double start, double sweep);
  explicit Path(B_spline spline);
  explicit Path(const Curve& curve);

  Kind kind() const { return kind_; }
  bool is_line() const { return kind_ == Kind::line; }
  bool is_conic() const { return kind_ == Kind::circle || kind_ == Kind::ellipse; }
  bool is_whole_conic() const {
    return is_conic() && sweep_ >= full_turn * (1 - margin::closed_curve);
  }

  // The whole of what it is a piece of, and which piece, in angles or knots.
  const Ellipse& ellipse() const { return ellipse_; }
  const B_spline& spline() const { return *spline_; }
  double start() const { return start_; }
  double sweep() const { return sweep_; }

  // An arc goes on beyond 0 and 1.
  Place at(double parameter) const;
  Place velocity(double parameter) const;
  Place tangent(double parameter) const { return unit(velocity(parameter)); }
  Foot foot_of(const Place& place) const;

  // Parameters, with 0 and 1, that are near enough together to show every turn.
  std::vector<double> samples() const;
  Places places() const;
  Box box() const;

  Path piece(double from, double to) const;
  Path whole() const;
  Path moved(const Place& step) const;
  // With its ends moved a little, to these places. A spline stays as it is.
  Path with_ends(const Place& from, const Place& to) const;
  // Onto the plane through `origin`, along its normal. Not for a line.
  Path flattened(const Place& origin, const Place& normal) const;

private:
  struct Sample {
    double parameter;
    Place place;
  };

  void take_samples();
  double rough_foot(const Place& place) const;

  Kind kind_;
  Ellipse ellipse_{};  // A line runs from its centre, by `first`.
  std::shared_ptr<const B_spline> spline_;
  std::shared_ptr<const std::vector<Sample>> samples_;  // Unless it is a line or a circle.
  double start_ = 0, sweep_ = 1;
};

// With its points rounded to the precision. The path must be no line.
Curve curve_of(const Path& path, double precision);

// The arc between two angles, exactly.
B_spline rational_arc(const Ellipse& ellipse, double from, double to);

}  // namespace CGAL::Solid_reconstruction::internal
