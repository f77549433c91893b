// SPDX-License-Identifier: GPL-3.0-or-later
#include "fitting/plain_curves.h"

#include "fitting/Curve_evaluator.h"
#include "fitting/conversions.h"
#include "fitting/fit_ellipse.h"
#include "fitting/margins.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction::internal {
namespace {

template <class Holds>
bool holds_along(const Curve_evaluator& evaluator, Holds holds) {
  return std::all_of(evaluator.samples().begin(), evaluator.samples().end(),
                     [&](double parameter) { return holds(evaluator.at(parameter)); });
}

// The ends of a spline are mostly control points, which keep their digits.
Point exact_point_at(const Curve& curve, const Curve_evaluator& evaluator, double parameter) {
  const Vector<double> place = evaluator.at(parameter);
  if (const Spline* spline = std::get_if<Spline>(&curve.shape)) {
    for (const Point* end : {&spline->control_points.front(), &spline->control_points.back()}) {
      if (length(approximate(*end) - place) <= margin::end_at_control_point * evaluator.size())
        return *end;
    }
  }
  return rounded(place, margin::short_computation * evaluator.size());
}

// It may turn back on itself.
std::optional<Polyline> as_line(const Curve& curve, const Curve_evaluator& evaluator) {
  const Vector<double> start = evaluator.at(0);
  Vector<double> along{};
  for (const double parameter : evaluator.samples()) {
    if (length(evaluator.at(parameter) - start) > length(along))
      along = evaluator.at(parameter) - start;
  }
  if (length(along) <= 10 * margin::last_digit * length(start) + margin::least_length)
    return Polyline();
  along = unit(along);
  if (!holds_along(evaluator, [&](const Vector<double>& place) {
        return length(cross(place - start, along)) <= margin::straight_curve * evaluator.size();
      }))
    return std::nullopt;
  return Polyline{exact_point_at(curve, evaluator, evaluator.farthest(along * -1)),
                  exact_point_at(curve, evaluator, evaluator.farthest(along))};
}

std::optional<Arc> as_arc_of(const Ellipse& ellipse, const Curve_evaluator& evaluator,
                             double slack) {
  if (!holds_along(evaluator, [&](const Vector<double>& place) {
        return length(ellipse.at(ellipse.angle_of(place)) - place) <= slack;
      }))
    return std::nullopt;
  const double precision = margin::fitted_digits * ellipse.radius();
  const double start = ellipse.angle_of(evaluator.at(0));
  return Arc{
      rounded(ellipse.centre, precision), rounded(ellipse.first, precision),
      rounded(ellipse.second, precision), start,
      evaluator.is_closed() ? full_turn : wrapped(ellipse.angle_of(evaluator.at(1)) - start)};
}

std::optional<Arc> as_circle(const Curve_evaluator& evaluator, Likeness likeness) {
  const Vector<double> a = evaluator.at(0);
  const bool is_long = length(evaluator.at(1) - a) < evaluator.size() / 4;
  const Vector<double> b = evaluator.at(is_long ? 0.25 : 0.5) - a;
  const Vector<double> c = evaluator.at(is_long ? 0.5 : 1) - a;
  const Vector<double> n = cross(b, c);
  if (length(n) <= margin::least_bend_of_circle * evaluator.size() * evaluator.size())
    return std::nullopt;
  const Vector<double> first =
      (cross(n, b) * dot(c, c) + cross(c, n) * dot(b, b)) * (-0.5 / dot(n, n));
  const Ellipse circle{a - first, first, cross(unit(n), first)};
  // The error of a cubic that stands for an arc grows with the sixth power of its sweep.
  const double sweep = std::min(evaluator.size() / circle.radius(), 1.0);
  const double share = likeness == Likeness::rough
                           ? margin::circular_spline
                           : margin::circle + margin::circular_spline * std::pow(sweep, 6);
  const double slack = share * std::min(circle.radius(), evaluator.size());
  const auto is_level = [&](const Place& place) {
    return std::abs(dot(place - a, unit(n))) <= margin::circle * evaluator.size();
  };
  if (likeness == Likeness::close && !holds_along(evaluator, is_level)) return std::nullopt;
  return as_arc_of(circle, evaluator, slack);
}

// A short piece of any curve is near some ellipse, and does not fix it.
std::optional<Arc> as_ellipse(const Curve_evaluator& evaluator, Likeness likeness) {
  constexpr std::size_t count = 32;
  Places places;
  for (std::size_t i = 0; i <= count; ++i) places.push_back(evaluator.at(ratio(i, count)));
  const std::optional<Ellipse> ellipse = fit_ellipse(places);
  const double rough =
      evaluator.is_closed() ? margin::closed_elliptic_spline : margin::elliptic_spline;
  const double share = likeness == Likeness::rough ? rough : margin::circle;
  const std::optional<Arc> arc =
      ellipse ? as_arc_of(*ellipse, evaluator, share * evaluator.size()) : std::nullopt;
  return arc && arc->sweep > margin::least_elliptic_sweep ? arc : std::nullopt;
}

}  // namespace

std::variant<Polyline, Curve> in_plainest_form(const Curve& curve, Likeness likeness) {
  const Spline* const spline = std::get_if<Spline>(&curve.shape);
  if (spline != nullptr && spline->degree == 1) return spline->control_points;
  const Curve_evaluator evaluator(curve);
  if (std::optional<Polyline> line = as_line(curve, evaluator)) return std::move(*line);
  if (spline == nullptr) return curve;
  std::optional<Arc> arc = as_circle(evaluator, likeness);
  if (!arc) arc = as_ellipse(evaluator, likeness);
  return arc && !find_fault({*arc}) ? Curve{std::move(*arc), curve.origin} : curve;
}

// The tangents solve the equations of a natural spline over the lengths of the chords. Those are
// diagonally dominant, so relaxation converges whether or not the ends are joined.
Spline spline_through(const std::vector<Point>& points, bool is_closed,
                      const std::array<Vector<double>, 2>& directions) {
  std::vector<Point> stops = points;
  if (is_closed) stops.push_back(points[0]);
  stops.erase(std::unique(stops.begin(), stops.end(),
                          [](const Point& a, const Point& b) {
                            return length(approximate(a) - approximate(b)) <
                                   1 / margin::largest_knot;
                          }),
              stops.end());
  if (stops.size() < 2) return {1, {points.front(), points.back()}, {0, 0, 1, 1}};
  const std::size_t spans = stops.size() - 1;
  std::vector<Vector<double>> chords;
  for (std::size_t i = 0; i < spans; ++i)
    chords.push_back(approximate(stops[i + 1]) - approximate(stops[i]));
  std::vector<Vector<double>> tangents(spans + 1);
  for (int round = 0; round < 50; ++round) {
    for (std::size_t i = 0; i <= spans; ++i) {
      Vector<double> sum{};
      double weight = 0;
      const auto pull = [&](std::size_t span, std::size_t other) {
        sum = sum + (unit(chords[span]) * 3 - tangents[other]) * (1 / length(chords[span]));
        weight += 2 / length(chords[span]);
      };
      if (i > 0 || is_closed) pull((i + spans - 1) % spans, (i + spans - 1) % spans);
      if (i < spans || is_closed) pull(i % spans, i % spans + 1);
      const Vector<double>& given = directions[i == 0 ? 0 : 1];
      tangents[i] = i % spans == 0 && length(given) > 0 ? unit(given) : sum * (1 / weight);
    }
  }
  Spline spline{3, {stops[0]}, {0, 0, 0, 0}};
  for (std::size_t i = 0; i < spans; ++i) {
    const double span = length(chords[i]);
    spline.control_points.insert(
        spline.control_points.end(),
        {to_point(to_vector(stops[i]) +
                  to_vector(rounded(tangents[i] * (span / 3), margin::short_computation * span))),
         to_point(to_vector(stops[i + 1]) - to_vector(rounded(tangents[i + 1] * (span / 3),
                                                              margin::short_computation * span))),
         stops[i + 1]});
    spline.knots.insert(spline.knots.end(), i + 1 == spans ? 4 : 3, spline.knots.back() + span);
  }
  return spline;
}

Spline uniform_spline(std::vector<Point> control_points, std::size_t degree, bool is_closed) {
  if (!is_closed) degree = std::min(degree, control_points.size() - 1);
  for (std::size_t i = 0; is_closed && i < degree; ++i) control_points.push_back(control_points[i]);
  const std::size_t count = control_points.size();
  std::vector<double> knots;
  for (std::size_t i = 0; i <= count + degree; ++i)
    knots.push_back(static_cast<double>(is_closed ? i : std::clamp(i, degree, count) - degree));
  return {degree, std::move(control_points), std::move(knots)};
}

Spline bezier_curve(std::vector<Point> control_points) {
  const std::size_t degree = control_points.size() - 1;
  return uniform_spline(std::move(control_points), degree, false);
}

}  // namespace CGAL::Solid_reconstruction::internal
