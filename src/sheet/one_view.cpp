// SPDX-License-Identifier: GPL-3.0-or-later
#include "sheet/one_view.h"

#include "fitting/Curve_evaluator.h"
#include "fitting/conversions.h"
#include "planar/Levels.h"
#include "views/Camera.h"

#include <map>

namespace CGAL::Solid_reconstruction::internal::sheet {
namespace {

// The corners of a view, the ends of its curves, and where those turn back.
std::vector<Drawn_point> corners_of(const View& view, double slack) {
  std::map<std::pair<Rational, Rational>, std::vector<Drawn_point>> headings;
  for (const Drawn_line& line : view.lines) {
    const Drawn_point step{line.to.u - line.from.u, line.to.v - line.from.v};
    headings[{line.from.u, line.from.v}].push_back(step);
    headings[{line.to.u, line.to.v}].push_back({-step.u, -step.v});
  }
  std::vector<Drawn_point> corners;
  for (const auto& [place, steps] : headings) {
    if (steps.size() != 2 || steps[0].u * steps[1].v != steps[0].v * steps[1].u)
      corners.push_back({place.first, place.second});
  }
  for (const Drawn_curve& drawn : view.curves) {
    const Curve_evaluator curve(drawn.curve);
    std::vector<double> parameters;
    if (!curve.is_closed()) parameters = {0, 1};
    for (const Place& way : Places{{{1, 0, 0}}, {{0, 1, 0}}, {{-1, 0, 0}}, {{0, -1, 0}}})
      parameters.push_back(curve.farthest(way));
    for (const double parameter : parameters) {
      const Point corner = rounded(curve.at(parameter), slack * margin::root);
      corners.push_back({corner.x, corner.y});
    }
  }
  return corners;
}

// Swaps the coordinates of a profile whose axis is upright, so that one routine serves.
struct Lathe_axis {
  Drawn_point turned(const Drawn_point& p) const { return is_upright ? Drawn_point{p.v, p.u} : p; }
  Drawn_point mirrored(const Drawn_point& p) const {
    return turned({turned(p).u, 2 * level - turned(p).v});
  }

  Curve mirrored(Curve curve) const {
    const auto of_place = [&](Point& p) { p = flat(mirrored(Drawn_point{p.x, p.y})); };
    if (Spline* const spline = std::get_if<Spline>(&curve.shape))
      std::for_each(spline->control_points.begin(), spline->control_points.end(), of_place);
    if (Arc* const arc = std::get_if<Arc>(&curve.shape)) {
      of_place(arc->centre);
      for (Point* step : {&arc->first, &arc->second}) (is_upright ? step->x : step->y) *= -1;
    }
    return curve;
  }

  bool is_upright;
  Rational level;
};

// Rising. Those of a fitted view are one if they differ by less than its lines may.
std::vector<Rational> distinct(std::vector<Rational> values, const View& view) {
  sort_unique(values);
  const auto are_one = [&](const Rational& a, const Rational& b) {
    return b - a <= view.annotated.value_or(0);
  };
  values.erase(std::unique(values.begin(), values.end(), are_one), values.end());
  return values;
}

// It has the scale of the given view, and no lines yet.
View view_like(const View& given, Side side) {
  const Rational& factor = given.projection.right.x;
  View view{to_string(side), projection_from(side), {}};
  for (Point* way : {&view.projection.right, &view.projection.up})
    *way = {way->x * factor, way->y * factor, way->z * factor};
  view.annotated = given.annotated;
  return view;
}

bool is_cross_hole(const Drawn_curve& drawn) { return Curve_evaluator(drawn.curve).is_closed(); }

// Those of a cross hole, in the end view. They end on the cylinder that the hole is drilled
// through.
void add_flanks(const Box& hole, const Lathe_axis& axis, const View& profile,
                const Rational& middle, View& end) {
  const Axis lengthwise = axis.is_upright ? Axis::y : Axis::x;
  double radius = 0;
  for (const Drawn_line& line : profile.lines) {
    const Drawn_point from = axis.turned(line.from), to = axis.turned(line.to);
    if ((from.u < hole.centre()[lengthwise]) != (to.u < hole.centre()[lengthwise]))
      radius = std::max(radius, nearest_double(from.v - axis.level));
  }
  const double aside = extent_of(hole)[lengthwise] / 2;
  if (!(aside < radius)) return;
  const Rational half = std::sqrt(radius * radius - aside * aside);
  for (const double offset : {-aside, aside})
    end.lines.push_back({axis.turned({middle - half, middle + offset}),
                         axis.turned({middle + half, middle + offset})});
}

// Half a profile is the cut face of a section. Each of its corners has a rim.
void mirror_profile(View& view, const Lathe_axis& axis, double slack) {
  erase_where(view.lines, [&](const Drawn_line& line) {
    return axis.mirrored(line.from) == line.from && axis.mirrored(line.to) == line.to;
  });
  std::vector<Drawn_line> lines;
  for (const Drawn_point& corner : corners_of(view, slack))
    lines.push_back({corner, axis.mirrored(corner)});
  for (const Drawn_line& line : view.lines)
    lines.insert(lines.end(),
                 {{line.from, line.to}, {axis.mirrored(line.from), axis.mirrored(line.to)}});
  erase_where(lines, [](const Drawn_line& line) { return line.from == line.to; });
  view.lines = std::move(lines);
  for (const Drawn_curve& drawn : std::exchange(view.curves, {}))
    view.curves.insert(view.curves.end(), {{drawn.curve}, {axis.mirrored(drawn.curve)}});
  view.cut.reset();
}

}  // namespace

void add_edge_views(Views& views, const Rational& thickness, double slack) {
  views.views[0].cut.reset();
  const View top = views.views[0];
  const Rational height = thickness * top.projection.right.x;
  const std::vector<Drawn_point> corners = corners_of(top, slack);
  for (const Side side : {Side::front, Side::right}) {
    std::vector<Rational> places;
    places.reserve(corners.size());
    for (const Drawn_point& corner : corners)
      places.emplace_back(side == Side::front ? corner.u - top.projection.offset.u
                                              : corner.v - top.projection.offset.v);
    places = distinct(std::move(places), top);
    View& view = views.views.emplace_back(view_like(top, side));
    for (const Rational& place : places) view.lines.push_back({{place, 0}, {place, height}});
    for (const Rational& level : {Rational(0), height})
      view.lines.push_back({{places.front(), level}, {places.back(), level}});
  }
}

void add_end_view(Views& views, Axis axis, const Rational& level, bool is_half, double slack) {
  const Lathe_axis lathe{axis == Axis::y, level};
  View& profile = views.views[0];
  if (is_half) mirror_profile(profile, lathe, slack);
  std::vector<Levels::Value> radii;
  Rational widest = 0;
  View turned = profile;
  erase_where(turned.curves, is_cross_hole);
  for (const Drawn_point& corner : corners_of(turned, slack)) {
    const Rational radius = abs(lathe.turned(corner).v - level);
    widest = std::max(widest, radius);
    radii.push_back({nearest_double(radius), 0});
  }
  (lathe.is_upright ? profile.projection.offset.u : profile.projection.offset.v) = level - widest;
  View end = view_like(profile, lathe.is_upright ? Side::top : Side::right);
  const Levels levels(radii, slack);
  for (const double own : levels.all()) {
    if (own > slack) end.curves.push_back({{Arc{{widest, widest, 0}, {own, 0, 0}, {0, own, 0}}}});
  }
  for (const Drawn_curve& hole : profile.curves) {
    if (is_cross_hole(hole))
      add_flanks(Curve_evaluator(hole.curve).box(), lathe, turned, widest, end);
  }
  views.views.push_back(std::move(end));
}

}  // namespace CGAL::Solid_reconstruction::internal::sheet
