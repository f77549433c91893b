// SPDX-License-Identifier: GPL-3.0-or-later
#include "drawing/views/shortcuts.h"

#include "drawing/Part_view.h"
#include "drawing/tolerances.h"
#include "planar/polylines.h"

namespace CGAL::Solid_reconstruction::internal::drawing {
namespace {

// It crosses the line in its own middle.
bool is_stroke_across(const Mark& mark, const Mirror& mirror, const Gauge& gauge) {
  constexpr double longest = 10;  // millimetres
  return mark.level_axis(gauge.reach) == other_axis(mirror.axis) &&
         mark.size() < longest * gauge.millimetre &&
         std::abs(mark.path.at(0.5)[mirror.axis] - mirror.level) <= mark.size() / 8;
}

bool has_mark_of_symmetry(const Box& box, const Mirror& mirror, const Sheet& sheet) {
  constexpr double farthest = 15, widest = 3;  // millimetres
  const Axis way = other_axis(mirror.axis);
  const Gauge& gauge = sheet.gauge;
  Box strip = box.widened(farthest * gauge.millimetre);
  strip.low[mirror.axis] = mirror.level - gauge.reach;
  strip.high[mirror.axis] = mirror.level + gauge.reach;
  std::vector<double> strokes;
  bool has_axis = false;
  sheet.marks.search(strip, [&](std::size_t i) {
    const Mark& mark = sheet.marks[i];
    const double at = mark.path.at(0.5)[way];
    has_axis =
        has_axis || (mark.role == Role::centre_line && mark.level_axis(gauge.reach) == mirror.axis);
    if (is_stroke_across(mark, mirror, gauge) &&
        (at < box.low[way] - gauge.reach || at > box.high[way] + gauge.reach))
      strokes.push_back(at);
  });
  std::sort(strokes.begin(), strokes.end());
  return has_axis && std::adjacent_find(strokes.begin(), strokes.end(), [&](double a, double b) {
                       return b - a > gauge.reach && b - a < widest * gauge.millimetre;
                     }) != strokes.end();
}

// Along one axis of the part, from its middle.
using Interval = std::array<double, 2>;

// The axis of the view that has that of the part, if any has.
std::optional<Axis> axis_in(const Part_view& view, Axis axis) {
  const Place way = view.placed.frame.to_sheet(along(axis));
  return length(way) > 0 ? std::optional(axis_of(way)) : std::nullopt;
}

Interval interval_of(const Part_view& view, const Place& a, const Place& b, Axis axis) {
  const auto [low, high] =
      std::minmax({view.placed.frame.to_space(a)[axis], view.placed.frame.to_space(b)[axis]});
  return {low, high};
}

// Where a line does not run along the axis, or a dimension that agrees does.
std::vector<Interval> taken_along(Axis axis, const std::vector<Part_view>& views) {
  std::vector<Interval> all;
  for (const Part_view& view : views) {
    const std::optional<Axis> own = axis_in(view, axis);
    if (!own) continue;
    for (const auto& [path, role] : view.lines) {
      const Box box = box_of(polyline_of(path, view.tolerance));
      if (role != Role::thin && extent_of(box)[other_axis(*own)] > view.tolerance)
        all.push_back(interval_of(view, box.low, box.high, axis));
    }
    for (const Dimension& other : view.sheet->dimensions) {
      if (view.has(view.placed.sheet, other.view) && other.result == Dimension::Result::agrees &&
          std::abs(other.way[*own]) > tolerance::drawn_tangent)
        all.push_back(
            interval_of(view, view.to_view(other.ends[0]), view.to_view(other.ends[1]), axis));
    }
  }
  std::sort(all.begin(), all.end());
  return all;
}

// The widest stretch within the span that is not taken. The span must begin and end at something.
std::optional<Interval> free_stretch(const Interval& span, const std::vector<Interval>& taken,
                                     double reach) {
  const auto has_end_at = [&](double level) {
    return std::any_of(taken.begin(), taken.end(), [&](const Interval& own) {
      return own[0] - reach <= level && level <= own[1] + reach;
    });
  };
  Interval best{};
  double from = span[0];
  for (const Interval& own : taken) {
    if (const double to = std::min(own[0], span[1]); to - from > best[1] - best[0])
      best = {from, to};
    from = std::max(from, own[1]);
  }
  return best[1] - best[0] > 4 * reach && has_end_at(span[0]) && has_end_at(span[1])
             ? std::optional(best)
             : std::nullopt;
}

bool stretch_to(Dimension& own, Drawing& drawing) {
  std::vector<Part_view> views;
  const View_layout& layout = drawing.layouts[0];
  for (const Placed_view& placed : layout.views) views.emplace_back(drawing, placed, &layout);
  const auto view = std::find_if(views.begin(), views.end(), [&](const Part_view& other) {
    return other.has(layout.views[0].sheet, own.view);
  });
  const std::optional<Axis> level = Mark{{{}, own.way}, 0}.level_axis(margin::like_angles);
  if (view == views.end() || !level || !own.note.length ||
      std::any_of(views.begin(), views.end(),
                  [](const Part_view& other) { return !other.figure->breaks.empty(); }))
    return false;
  const Axis axis = axis_of(view->placed.frame.to_space(along(other_axis(*level))));
  const double growth = *own.written - *own.measured;
  const std::optional<Interval> gap =
      free_stretch(interval_of(*view, view->to_view(own.ends[0]), view->to_view(own.ends[1]), axis),
                   taken_along(axis, views), view->tolerance);
  if (!gap || (*gap)[1] - (*gap)[0] < -2 * growth) return false;
  for (const Part_view& other : views) {
    const std::optional<Axis> way = axis_in(other, axis);
    if (!way) continue;
    const double at = other.to_sheet(
        other.placed.frame.to_sheet(along(axis) * (((*gap)[0] + (*gap)[1]) / 2)))[*way];
    drawing.sheets[other.placed.sheet].views[other.placed.view].breaks.push_back(
        {*way, at, at, growth * other.figure->scale, false});
  }
  for (View_layout& other : drawing.layouts) {
    other.size[axis] += growth;
    for (Placed_view& placed : other.views) {
      if (placed.cut)
        (*placed.cut)[axis] += (*placed.cut)[axis] > (*gap)[0] ? growth / 2 : -growth / 2;
    }
  }
  own.drawn = own.measured;
  return true;
}

}  // namespace

std::vector<Mirror> marked_mirrors(const Box& box, const Sheet& sheet) {
  std::vector<Mirror> all;
  for (const Axis axis : plane_axes) {
    for (const double level : {box.low[axis], box.high[axis]}) {
      if (has_mark_of_symmetry(box, {axis, level}, sheet)) all.push_back({axis, level});
    }
  }
  return all;
}

bool stretch_to_dimensions(Drawing& drawing) {
  constexpr double most_growth = 8;  // A number that is farther off belongs to another line.
  if (drawing.layouts.empty()) return false;
  Sheet& sheet = drawing.sheets[drawing.layouts[0].views[0].sheet];
  const auto count_of = [&](Dimension::Result result) {
    return std::count_if(sheet.dimensions.begin(), sheet.dimensions.end(),
                         [&](const Dimension& own) { return own.result == result; });
  };
  if (count_of(Dimension::Result::differs) != 1 || count_of(Dimension::Result::agrees) < 2)
    return false;
  Dimension& own = *std::find_if(
      sheet.dimensions.begin(), sheet.dimensions.end(),
      [](const Dimension& other) { return other.result == Dimension::Result::differs; });
  return own.kind == Dimension_kind::linear && *own.written < most_growth * *own.measured &&
         2 * *own.written > *own.measured && stretch_to(own, drawing);
}

}  // namespace CGAL::Solid_reconstruction::internal::drawing
