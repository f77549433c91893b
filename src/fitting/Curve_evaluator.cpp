// SPDX-License-Identifier: GPL-3.0-or-later
#include "fitting/Curve_evaluator.h"

#include "fitting/conversions.h"
#include "fitting/margins.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction::internal {
namespace {

std::optional<std::string> find_fault_in(const Arc& arc) {
  if (!is_in_range(arc.centre) || !is_in_range(arc.first) || !is_in_range(arc.second))
    return "has a coordinate that is no number, or is beyond 1e40";
  if (!(std::abs(arc.start) < margin::largest_angle && arc.sweep > 0 &&
        arc.sweep <= full_turn * (1 + margin::long_computation)))
    return "does not sweep an angle above 0 and up to a full turn";
  return std::nullopt;
}

std::optional<std::string> find_fault_in(const Spline& spline) {
  const std::size_t count = spline.control_points.size();
  const std::vector<double>& knots = spline.knots;
  if (spline.degree < 1 || spline.degree > highest_degree) return "has a degree beyond 1 to 25";
  if (count <= spline.degree) return "has too few control points for its degree";
  if (!std::all_of(spline.control_points.begin(), spline.control_points.end(), is_in_range))
    return "has a coordinate that is no number, or is beyond 1e40";
  if (knots.size() != count + spline.degree + 1)
    return "does not have the knots that its control points call for";
  if (!std::all_of(knots.begin(), knots.end(),
                   [](double knot) { return std::abs(knot) < margin::largest_knot; }) ||
      !std::is_sorted(knots.begin(), knots.end()) ||
      !(knots[count] - knots[spline.degree] > 1 / margin::largest_knot))
    return "has knots that do not rise";
  if ((!spline.weights.empty() && spline.weights.size() != count) ||
      !std::all_of(spline.weights.begin(), spline.weights.end(), [](double w) {
        return w > 1 / margin::largest_factor && w < margin::largest_factor;
      }))
    return "does not have a positive weight for each control point";
  return std::nullopt;
}

}  // namespace

bool is_in_range(const Point& point) {
  for (const Rational* coordinate : {&point.x, &point.y, &point.z}) {
    if (sgn(coordinate->get_den()) <= 0 || abs(*coordinate) > margin::largest_coordinate)
      return false;
  }
  return true;
}

bool Ellipse::is_circle() const {
  const double square = dot(first, first);
  return std::abs(dot(second, second) - square) <= margin::circle * square &&
         std::abs(dot(first, second)) <= margin::circle * square;
}

std::array<double, 2> Ellipse::coordinates_of(const Vector<double>& step,
                                              const Vector<double>& axis) const {
  const double volume = dot(cross(first, second), axis);
  return {dot(cross(step, second), axis) / volume, dot(cross(first, step), axis) / volume};
}

double Ellipse::angle_of(const Vector<double>& place) const {
  const auto [x, y] = coordinates_of(place - centre, normal());
  return std::atan2(y, x);
}

double Ellipse::major_angle() const {
  return is_circle()
             ? 0
             : std::atan2(2 * dot(first, second), dot(first, first) - dot(second, second)) / 2;
}

Ellipse ellipse_of(const Arc& arc) {
  return {approximate(arc.centre), approximate(arc.first), approximate(arc.second)};
}

B_spline b_spline_of(const Spline& spline) {
  B_spline result{{spline.degree, spline.knots}, {}};
  for (std::size_t i = 0; i < spline.control_points.size(); ++i) {
    const double weight = spline.weights.empty() ? 1 : spline.weights[i];
    result.controls.push_back({approximate(spline.control_points[i]) * weight, weight});
  }
  return result;
}

std::optional<std::string> find_fault(const Curve& curve) {
  return std::visit([](const auto& shape) { return find_fault_in(shape); }, curve.shape);
}

Curve_evaluator::Curve_evaluator(const Curve& curve) {
  if (const Arc* arc = std::get_if<Arc>(&curve.shape)) {
    ellipse_ = ellipse_of(*arc);
    start_ = arc->start;
    sweep_ = arc->sweep;
    for (int i = 0; i <= 16; ++i) samples_.push_back(i / 16.0);
  } else {
    spline_ = b_spline_of(std::get<Spline>(curve.shape));
    start_ = spline_.knots.first();
    sweep_ = spline_.knots.last() - start_;
    samples_ = spline_.knots.samples(start_, spline_.knots.last(), 8);
    for (double& sample : samples_) sample = (sample - start_) / sweep_;
  }
  for (const double parameter : samples_) box_.add(at(parameter));
}

Vector<double> Curve_evaluator::at(double parameter) const {
  const double t = start_ + sweep_ * parameter;
  return ellipse_ ? ellipse_->at(t) : spline_.at(t);
}

template <class Cost>
double Curve_evaluator::cheapest(Cost cost) const {
  std::vector<double> costs;
  costs.reserve(samples_.size());
  for (const double parameter : samples_) costs.push_back(cost(parameter));
  const auto refined = [&](std::size_t i) {
    double low = samples_[i == 0 ? 0 : i - 1];
    double high = samples_[std::min(i + 1, samples_.size() - 1)];
    for (int round = 0; round < 50; ++round) {
      const double step = (high - low) * 0.45;
      cost(low + step) < cost(high - step) ? high -= step : low += step;
    }
    return cost(low) < costs[i] ? low : samples_[i];
  };
  const auto best =
      static_cast<std::size_t>(std::min_element(costs.begin(), costs.end()) - costs.begin());
  const double found = refined(best);
  if (best != 0 && best + 1 != costs.size()) return found;
  // A closed curve goes on at its other end.
  const double other = refined(costs.size() - 1 - best);
  return cost(other) < cost(found) ? other : found;
}

Curve_evaluator::Foot Curve_evaluator::foot_of(const Vector<double>& place) const {
  const auto distance = [&](double parameter) { return length(at(parameter) - place); };
  double parameter =
      ellipse_ ? wrapped(ellipse_->angle_of(place) - start_) / sweep_ : cheapest(distance);
  if (!(parameter <= 1)) parameter = distance(0) <= distance(1) ? 0 : 1;
  return {parameter, distance(parameter)};
}

double Curve_evaluator::farthest(const Vector<double>& direction) const {
  return cheapest([&](double parameter) { return -dot(at(parameter), direction); });
}

void Curve_evaluator::divide(double from, double to, double error,
                             std::vector<double>& parameters) const {
  const Vector<double> a = at(from);
  const Vector<double> chord = at(to) - a;
  const auto is_off = [&](double parameter) {
    const Vector<double> step = at(parameter) - a;
    const double square = dot(chord, chord);
    return length(step - chord * (square > 0 ? std::clamp(dot(step, chord) / square, 0.0, 1.0)
                                             : 0)) > error;
  };
  const double middle = (from + to) / 2;
  if (to - from > margin::shortest_piece &&
      (is_off(middle) ||
       std::any_of(std::upper_bound(samples_.begin(), samples_.end(), from),
                   std::lower_bound(samples_.begin(), samples_.end(), to), is_off))) {
    divide(from, middle, error, parameters);
    divide(middle, to, error, parameters);
  } else {
    parameters.push_back(to);
  }
}

}  // namespace CGAL::Solid_reconstruction::internal
