// SPDX-License-Identifier: GPL-3.0-or-later
// Curves in floating point.
#pragma once

#include "fitting/margins.h"
#include "geometry/Box.h"

#include <CGAL/Solid_reconstruction/Curve.h>

#include <optional>
#include <string>
#include <vector>
#include "fitting/B_spline.h"

namespace CGAL::Solid_reconstruction::internal {

constexpr double full_turn = Arc::full_turn;
constexpr double half_turn = full_turn / 2;

// An angle as one from 0 to below a full turn.
inline double wrapped(double angle) {
  const double rest = angle - full_turn * std::floor(angle / full_turn);
  return rest < full_turn ? rest : 0;
}

// The whole of the ellipse of an arc.
struct Ellipse {
  Vector<double> centre, first, second;

  Vector<double> at(double angle) const {
    return centre + first * std::cos(angle) + second * std::sin(angle);
  }
  Vector<double> normal() const { return unit(cross(first, second)); }
  double radius() const { return std::max(length(first), length(second)); }
  bool is_circle() const;
  // The multiples of `first` and `second` that make up a step, once it is projected along `axis`.
  std::array<double, 2> coordinates_of(const Vector<double>& step,
                                       const Vector<double>& axis) const;
  double angle_of(const Vector<double>& place) const;
  // The angle at which it is farthest from its centre; 0 for a circle.
  double major_angle() const;
};

Ellipse ellipse_of(const Arc& arc);
B_spline b_spline_of(const Spline& spline);

// Squares and triple products of the coordinates of a curve must stay within the range of a double.
bool is_in_range(const Point& point);

// What makes the data no curve, as the end of a sentence. All else here needs a curve.
std::optional<std::string> find_fault(const Curve& curve);

// A curve, with a parameter from 0 to 1.
class Curve_evaluator {
public:
  struct Foot {
    double parameter, distance;
  };

  explicit Curve_evaluator(const Curve& curve);

  Vector<double> at(double parameter) const;

  // Parameters, with 0 and 1, that are near enough together to show every turn.
  const std::vector<double>& samples() const { return samples_; }
  const Box& box() const { return box_; }
  double size() const { return length(box_.high - box_.low); }
  bool is_closed() const { return length(at(1) - at(0)) <= margin::closed_curve * size(); }

  // The nearest point. For an ellipse it is only about the nearest, unless the place is on it.
  Foot foot_of(const Vector<double>& place) const;

  // The parameter at which the curve is farthest in a direction.
  double farthest(const Vector<double>& direction) const;

  // Appends the parameters after `from`, up to `to`, of a polyline that is within `error` of it.
  void divide(double from, double to, double error, std::vector<double>& parameters) const;

private:
  template <class Cost>
  double cheapest(Cost cost) const;

  std::optional<Ellipse> ellipse_;
  double start_ = 0, sweep_ = 0;  // In angles, or in knots.
  B_spline spline_;
  std::vector<double> samples_;
  Box box_;
};

}  // namespace CGAL::Solid_reconstruction::internal
