// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/dxf/dxf_curves.h"

#include "fitting/Curve_evaluator.h"
#include "fitting/conversions.h"
#include "fitting/margins.h"
#include "fitting/plain_curves.h"
#include "io/dxf/dxf_entities.h"

#include <algorithm>
#include <stdexcept>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// Equal angles mean a full turn, and so do those that are a turn apart but for their rounding.
Arc between_angles(Arc arc, double start, double end) {
  const bool is_full =
      start == end || std::abs(end - start - full_turn) < margin::rounded_full_turn ||
      (std::abs(end - start) > half_turn && wrapped(end - start) < margin::short_computation);
  arc.start = wrapped(start);
  arc.sweep = is_full ? full_turn : wrapped(end - start);
  return arc;
}

Arc read_circular_arc(const Dxf_record& record, const Placement& system) {
  const Rational radius = record.number(40);
  if (radius < 0) record.fail("has a negative radius");
  Arc circle{to_point(system(dxf_point(record, 10))), to_point(system.columns[0] * radius),
             to_point(system.columns[1] * radius)};
  if (record.type == "CIRCLE") return circle;
  const auto radians = [&](int code) {
    return nearest_double(record.number(code)) * half_turn / 180;
  };
  return between_angles(std::move(circle), radians(50), radians(51));
}

Arc read_elliptic_arc(const Dxf_record& record, const Placement& system) {
  const Triple major{{record.number(11), record.number(21), record.number(31)}};
  const Triple minor = cross(system.columns[2], major) * record.number(40, 1);
  return between_angles({to_point(dxf_point(record, 10)), to_point(major), to_point(minor)},
                        nearest_double(record.number(41)), nearest_double(record.number(42)));
}

Spline read_spline(const Dxf_record& record) {
  Spline spline{static_cast<std::size_t>(std::max(record.integer(71, 3), 0L)), {}, {}};
  std::vector<Point> fit_points;
  for (const Dxf_pair& pair : record.pairs) {
    if (pair.value == "AcDbHelix") break;  // It only describes the spline before it.
    if (pair.code == 40) spline.knots.push_back(nearest_double(pair.number()));
    if (pair.code == 41) spline.weights.push_back(nearest_double(pair.number()));
    if (pair.code < 10 || pair.code > 31 || pair.code % 10 > 1) continue;
    std::vector<Point>& points = pair.code % 10 == 0 ? spline.control_points : fit_points;
    if (pair.code < 20) points.emplace_back();
    if (points.empty()) record.fail("has a point without x");
    (pair.code < 20   ? points.back().x
     : pair.code < 30 ? points.back().y
                      : points.back().z) = pair.number();
  }
  if (!spline.control_points.empty() || fit_points.size() < 2) return spline;
  const Point leaving{record.number(12), record.number(22), record.number(32)};
  const Point arriving{record.number(13), record.number(23), record.number(33)};
  if (!std::all_of(fit_points.begin(), fit_points.end(), is_in_range) || !is_in_range(leaving) ||
      !is_in_range(arriving))
    record.fail("has a coordinate beyond 1e40");
  return spline_through(fit_points, record.has_flag(1),
                        {approximate(leaving), approximate(arriving)});
}

}  // namespace

Curve read_dxf_curve(const Dxf_record& record, const Placement& system) {
  if (record.type == "SPLINE" || record.type == "HELIX") return {read_spline(record), record.line};
  return {record.type == "ELLIPSE" ? read_elliptic_arc(record, system)
                                   : read_circular_arc(record, system),
          record.line};
}

Arc bulging_side(const Triple& from, const Triple& to, const Rational& bulge,
                 const Placement& system) {
  const Triple chord = to - from;
  // The centre is rounded within the plane, so that its digits stay few.
  const double rise = nearest_double((1 - bulge * bulge) / (4 * bulge));
  if (!(std::abs(rise) < margin::largest_factor))
    throw std::invalid_argument("a bulge is too large to hold");
  const Triple first =
      chord * Rational(-1, 2) - turned_left(chord) * rounded(rise, margin::computed_factor);
  return {to_point(system(from - first)), to_point(system.direction(first)),
          to_point(system.direction(turned_left(first) * Rational(sgn(bulge)))), 0,
          4 * std::atan(nearest_double(abs(bulge)))};
}

}  // namespace CGAL::Solid_reconstruction::internal
