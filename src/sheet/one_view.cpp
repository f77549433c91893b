// SPDX-License-Identifier: GPL-3.0-or-later
// Sheets with one view. The others are made from it, with lines of unknown type.
#include "fitting/Curve_evaluator.h"
#include "fitting/conversions.h"
#include "sheet/layout.h"
#include "sweeps/plans/Levels.h"
#include "views/Camera.h"

#include <map>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// Those that are within no other, the largest first.
std::vector<Extent> figures_of(const Sheet& sheet, const Rational& slack, const Options& options) {
  const std::vector<std::vector<Extent>> levels =
      Island_finder(sheet.outline, slack, options).islands(Loose_lines::all);
  return levels.empty() ? std::vector<Extent>() : levels[0];
}

// The corners of a view, the ends of its curves, and where those turn back.
std::vector<Drawn_point> corners_of(const View& view, const Rational& slack) {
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
      const Point corner = rounded(curve.at(parameter), nearest_double(slack) * margin::root);
      corners.push_back({corner.x, corner.y});
    }
  }
  return corners;
}

// Of a plate, seen along one of its axes.
View edge_view(Side side, std::vector<Rational> places, const Rational& thickness) {
  sort_unique(places);
  View view{to_string(side), projection_from(side), {}};
  for (const Rational& place : places) view.lines.push_back({{place, 0}, {place, thickness}});
  for (const Rational& height : {Rational(0), thickness})
    view.lines.push_back({{places.front(), height}, {places.back(), height}});
  return view;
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

// The only centre line that runs the whole length of the figure, through its middle or beside it.
std::optional<Lathe_axis> axis_of(const Extent& figure, const Sheet& sheet, const Rational& slack) {
  std::vector<Lathe_axis> found;
  for (const Drawn_line& line : sheet.centre_lines) {
    Lathe_axis axis{line.from.u == line.to.u, 0};
    const auto [a, b, low, high] = std::array{axis.turned(line.from), axis.turned(line.to),
                                              axis.turned(figure.low), axis.turned(figure.high)};
    axis.level = a.v;
    const bool is_beside = a.v <= low.v + slack || a.v >= high.v - slack;
    if (a.v == b.v && std::min(a.u, b.u) <= low.u + slack && std::max(a.u, b.u) >= high.u - slack &&
        (is_beside || abs(2 * a.v - low.v - high.v) <= 2 * slack))
      found.push_back(axis);
  }
  return found.size() == 1 ? std::optional(found[0]) : std::nullopt;
}

// Half a profile is the cut face of a section. Each of its corners has a rim.
Sheet whole_section(const Sheet& half, const Lathe_axis& axis, const Rational& slack) {
  View view{"", projection_from(Side::front), half.lines, {}, half.curves};
  erase_where(view.lines, [&](const Drawn_line& line) {
    return axis.mirrored(line.from) == line.from && axis.mirrored(line.to) == line.to;
  });
  std::vector<Drawn_line> lines;
  for (const Drawn_point& corner : corners_of(view, slack))
    lines.push_back({corner, axis.mirrored(corner)});
  for (const Drawn_line& line : view.lines)
    lines.insert(lines.end(),
                 {{line.from, line.to}, {axis.mirrored(line.from), axis.mirrored(line.to)}});
  std::vector<Drawn_curve> curves;
  for (const Drawn_curve& drawn : view.curves)
    curves.insert(curves.end(), {{drawn.curve}, {axis.mirrored(drawn.curve)}});
  erase_where(lines, [](const Drawn_line& line) { return line.from == line.to; });
  return {std::move(lines), std::move(curves)};
}

}  // namespace

Layout plate_layout(const Sheet& sheet, const Rational& thickness, const Options& options) {
  const Rational slack = slack_for(sheet.outline, options);
  const std::vector<Extent> figures = figures_of(sheet, slack, options);
  if (figures.empty()) throw Layout_error("it has no outline of a plate");
  Layout layout{{},
                "read as a plate of thickness " + to_decimal(thickness) + ", from the view ",
                sheet.size()};
  layout.add_view(Side::top, figures[0], sheet, slack);
  layout.views.views[0].cut.reset();
  std::array<std::vector<Rational>, 2> places;
  for (const Drawn_point& corner : corners_of(layout.views.views[0], slack)) {
    places[0].emplace_back(corner.u - figures[0].low.u);
    places[1].emplace_back(corner.v - figures[0].low.v);
  }
  layout.views.views.push_back(edge_view(Side::front, places[0], thickness));
  layout.views.views.push_back(edge_view(Side::right, places[1], thickness));
  return layout;
}

std::optional<Layout> turned_layout(const Sheet& sheet, const Options& options) {
  if (sheet.centre_lines.empty()) return std::nullopt;
  const Rational slack = slack_for(sheet.outline, options);
  const std::vector<Extent> figures = figures_of(sheet, slack, options);
  const std::optional<Lathe_axis> axis =
      figures.size() == 1 ? axis_of(figures[0], sheet, slack) : std::nullopt;
  if (!axis) return std::nullopt;
  const bool is_half = !(axis->turned(figures[0].low).v + slack < axis->level &&
                         axis->level < axis->turned(figures[0].high).v - slack);
  const Sheet whole = is_half ? whole_section(sheet, *axis, slack) : sheet;
  Layout layout{{}, "read as a turned part, about the centre line of the view ", whole.size()};
  const Extent extent = extent_of(whole.outline);
  layout.add_view(Side::front, extent, whole, slack);
  const Rational radius = axis->turned(extent.high).v - axis->level;
  const Side side = axis->is_upright ? Side::top : Side::right;
  View end{to_string(side), projection_from(side), {}};
  std::vector<sweeps::Levels::Value> radii;
  for (const Drawn_point& corner : corners_of(layout.views.views[0], slack))
    radii.push_back({nearest_double(abs(axis->turned(corner).v - axis->level)), 0});
  const sweeps::Levels levels(radii, nearest_double(slack));
  for (const double own : levels.all()) {
    if (own > slack) end.curves.push_back({{Arc{{radius, radius, 0}, {own, 0, 0}, {0, own, 0}}}});
  }
  layout.views.views.push_back(std::move(end));
  return layout;
}

}  // namespace CGAL::Solid_reconstruction::internal
