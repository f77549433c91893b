// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/curve_writing.h"

#include "fitting/Path.h"
#include "fitting/conversions.h"
#include "geometry/numbers.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

// The same arc, counterclockwise from its longest radius.
Path upright(const Arc& arc) {
  Ellipse ellipse = ellipse_of(arc);
  double start = arc.start;
  if (cross(ellipse.first, ellipse.second, Axis::z) < 0) {
    ellipse.second = ellipse.second * -1;
    start = -start - arc.sweep;
  }
  const double major = ellipse.is_circle() ? ellipse.angle_of(ellipse.centre + Place{{1, 0, 0}})
                                           : ellipse.major_angle();
  return {{ellipse.centre, ellipse.at(major) - ellipse.centre,
           ellipse.at(major + half_turn / 2) - ellipse.centre},
          wrapped(start - major),
          arc.sweep};
}

bool is_cubic(const B_spline& spline) {
  return spline.knots.degree <= 3 &&
         std::all_of(spline.controls.begin(), spline.controls.end(),
                     [](const Control& own) { return std::abs(own.weight - 1) < margin::circle; });
}

std::string in_degrees(double angle) {
  return to_decimal(rounded(angle * 180 / half_turn, margin::long_computation));
}

}  // namespace

void add_curve(Dxf_writer& out, const Curve& curve, const std::string& layer) {
  if (const Spline* const spline = std::get_if<Spline>(&curve.shape)) {
    out.add({{0, "SPLINE"},
             {8, layer},
             {70, spline->weights.empty() ? "8" : "12"},
             {71, std::to_string(spline->degree)},
             {72, std::to_string(spline->knots.size())},
             {73, std::to_string(spline->control_points.size())}});
    for (const double knot : spline->knots) out.add(40, shortest_text(knot));
    for (const double weight : spline->weights) out.add(41, shortest_text(weight));
    for (const Point& control : spline->control_points) out.add(10, control);
    return;
  }
  const Arc& arc = std::get<Arc>(curve.shape);
  const Path path = upright(arc);
  const Ellipse& ellipse = path.ellipse();
  const double precision = margin::short_computation * ellipse.radius() + margin::least_length;
  const double end = path.start() + path.sweep();
  out.add({{0, !ellipse.is_circle()    ? "ELLIPSE"
               : path.is_whole_conic() ? "CIRCLE"
                                       : "ARC"},
           {8, layer}});
  out.add(10, arc.centre);
  if (ellipse.is_circle()) {
    out.add(40, to_decimal(rounded(ellipse.radius(), precision)));
    if (!path.is_whole_conic())
      out.add({{50, in_degrees(path.start())}, {51, in_degrees(wrapped(end))}});
  } else {
    out.add(11, rounded(ellipse.first, precision));
    out.add({{40, shortest_text(length(ellipse.second) / length(ellipse.first))},
             {41, shortest_text(path.start())},
             {42, shortest_text(end)}});
  }
}

std::string svg_path_of(const Curve& curve) {
  const Arc* const arc = std::get_if<Arc>(&curve.shape);
  const Path path = arc != nullptr ? upright(*arc) : Path(curve);
  const double precision = margin::short_computation * diagonal(path.box()) + margin::least_length;
  const auto text_of = [&](double number) { return " " + to_decimal(rounded(number, precision)); };
  const auto point = [&](const Place& place) {
    return text_of(place.at[0]) + text_of(-place.at[1]);
  };
  std::string text = "M" + point(path.at(0));
  // The ends of an arc of about a half turn would not fix its centre.
  std::vector<double> stops{0, 0.25, 0.5, 0.75, 1};
  if (arc == nullptr) {
    stops = path.spline().knots.samples(path.start(), path.start() + path.sweep(),
                                        is_cubic(path.spline()) ? 1 : 4);
    for (double& stop : stops) stop = std::min((stop - path.start()) / path.sweep(), 1.0);
  }
  for (std::size_t i = 1; i < stops.size(); ++i) {
    const double third = (stops[i] - stops[i - 1]) / 3;
    const auto& [centre, first, second] = path.ellipse();
    text += arc != nullptr
                ? " A" + text_of(length(first)) + text_of(length(second)) + " " +
                      in_degrees(-std::atan2(first.at[1], first.at[0])) + " 0 0"
                : " C" + point(path.at(stops[i - 1]) + path.velocity(stops[i - 1]) * third) +
                      point(path.at(stops[i]) - path.velocity(stops[i]) * third);
    text += point(path.at(stops[i]));
  }
  return text;
}

}  // namespace CGAL::Solid_reconstruction::internal
