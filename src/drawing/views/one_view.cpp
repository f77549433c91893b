// SPDX-License-Identifier: GPL-3.0-or-later
#include "drawing/views/layouts.h"
#include "drawing/views/outlines.h"

namespace CGAL::Solid_reconstruction::internal::drawing {
namespace {

// The level of a centre line that runs the whole length of the view, through its middle or beside
// it.
std::vector<double> centre_lines_along(Axis axis, const Drawn_view& view, const Sheet& sheet) {
  const Axis across = other_axis(axis);
  std::vector<double> levels;
  sheet.marks.search(view.box.widened(diagonal(view.box)), [&](std::size_t i) {
    const Box& box = sheet.marks.box_of(i);
    const double shared =
        std::min(box.high[axis], view.box.high[axis]) - std::max(box.low[axis], view.box.low[axis]);
    if (sheet.marks[i].role == Role::centre_line &&
        sheet.marks[i].level_axis(sheet.gauge.reach) == across &&
        2 * shared > extent_of(view.box)[axis])
      levels.push_back(box.centre()[across]);
  });
  return levels;
}

// A diameter may be given beside its circle.
bool spans_circle(const Dimension& own, const Drawn_view& view, const Sheet& sheet) {
  return std::any_of(view.marks.begin(), view.marks.end(), [&](std::size_t i) {
    const Mark& mark = sheet.marks[i];
    return mark.is_arc() && mark.path.sweep() > 1.5 * half_turn &&
           std::abs(2 * mark.path.ellipse().radius() -
                    std::abs(dot(own.ends[1] - own.ends[0], own.way))) <= 2 * sheet.gauge.reach;
  });
}

// A centre line along it speaks for an axis, and each diameter across it more so.
std::optional<Axis> turning_axis(std::size_t index, const Sheet& sheet) {
  constexpr double symmetric = 0.9;
  const Drawn_view& view = sheet.views[index];
  Vector<int> votes{};
  for (const Axis axis : plane_axes) {
    const Axis across = other_axis(axis);
    for (const double level : centre_lines_along(axis, view, sheet))
      votes[axis] =
          std::abs(level - view.box.centre()[across]) <= 2 * sheet.gauge.reach ? 1 : votes[axis];
    for (const Dimension& own : sheet.dimensions) {
      const bool is_about_middle =
          std::abs((between(own.ends[0], own.ends[1], 0.5) - view.box.centre())[across]) <=
          2 * sheet.gauge.reach;
      if (own.view && sheet.views[*own.view].box.overlaps(view.box) &&
          own.kind == Dimension_kind::linear && own.note.is_about_hole() &&
          !spans_circle(own, view, sheet) && std::abs(own.way[axis]) < tolerance::drawn_tangent &&
          is_about_middle)
        votes[axis] += 2;
    }
    if (votes[axis] > 0 &&
        (!have_one_outline(view, view, across, sheet) ||
         (!view.is_hatched && share_in_common(view, view, across, sheet) < symmetric)))
      votes[axis] = 0;
  }
  const Axis axis = votes[Axis::x] > votes[Axis::y] ? Axis::x : Axis::y;
  // A circle is a cross hole only if a diameter tells that this is no plate, nor the end of the
  // part.
  const bool may_be_face = std::any_of(view.marks.begin(), view.marks.end(), [&](std::size_t i) {
    const Path& path = sheet.marks[i].path;
    return sheet.marks[i].role == Role::visible && path.is_whole_conic() &&
           (votes[axis] < 2 ||
            2.5 * path.ellipse().radius() > extent_of(view.box)[other_axis(axis)]);
  });
  if (votes[Axis::x] == votes[Axis::y] || may_be_face || has_hole_off_middle(view, axis, sheet))
    return std::nullopt;
  return axis;
}

// Half a profile is all that the sheet has, but for its axis.
std::optional<std::pair<Axis, double>> axis_beside(const Drawn_view& view, const Sheet& sheet) {
  std::vector<std::pair<Axis, double>> found;
  for (const Axis axis : plane_axes) {
    const Axis across = other_axis(axis);
    for (const double level : centre_lines_along(axis, view, sheet)) {
      if (level <= view.box.low[across] + sheet.gauge.reach ||
          level >= view.box.high[across] - sheet.gauge.reach)
        found.emplace_back(axis, level);
    }
  }
  const bool is_alone =
      std::all_of(sheet.views.begin(), sheet.views.end(),
                  [&](const Drawn_view& other) { return other.box.overlaps(view.box); });
  return found.size() == 1 && is_alone && !sheet.page.is_paper ? std::optional(found[0])
                                                               : std::nullopt;
}

}  // namespace
std::optional<double> noted_thickness(const Drawing& drawing) {
  std::optional<double> thickness;
  for (const Sheet& sheet : drawing.sheets) {
    for (const Callout& own : sheet.callouts) {
      if (!own.note.thickness || !(own.note.thickness->value > 0)) continue;
      if (thickness && *thickness != own.note.thickness->value) return std::nullopt;
      thickness = own.note.thickness->value;
    }
  }
  return thickness;
}

std::optional<View_layout> layout_of_one(const Drawing& drawing, std::size_t sheet,
                                         std::size_t view, const Overrides& overrides) {
  const Sheet& own = drawing.sheets[sheet];
  const Drawn_view& figure = own.views[view];
  const Place size = figure.extent() * (1 / figure.scale);
  View_layout layout;
  layout.thickness = overrides.thickness ? overrides.thickness : noted_thickness(drawing);
  if (layout.thickness) {
    if (!overrides.thickness && kind_by_lines(figure, own) == Drawn_view::Kind::pictorial &&
        std::none_of(own.dimensions.begin(), own.dimensions.end(),
                     [&](const Dimension& other) { return other.view == view; }) &&
        own.views.size() > 1)
      return std::nullopt;
    layout.views = {{sheet, view, frame_of(Side::top)}};
    layout.size = {{size.at[0], size.at[1], *layout.thickness}};
    return layout;
  }
  layout.turned_about = turning_axis(view, own);
  Place whole = size;
  if (const auto beside = layout.turned_about ? std::nullopt : axis_beside(figure, own)) {
    std::tie(layout.turned_about, layout.axis_level) = *beside;
    const Axis across = other_axis(beside->first);
    whole[across] = 2 *
                    std::max(figure.box.high[across] - beside->second,
                             beside->second - figure.box.low[across]) /
                    figure.scale;
  }
  if (!layout.turned_about) return std::nullopt;
  layout.views = {{sheet, view, frame_of(Side::front)}};
  layout.size = {{whole.at[0], whole[other_axis(*layout.turned_about)], whole.at[1]}};
  return layout;
}

}  // namespace CGAL::Solid_reconstruction::internal::drawing
