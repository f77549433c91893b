// SPDX-License-Identifier: GPL-3.0-or-later
#include "drawing/Part_view.h"

#include "planar/Subdivision.h"
#include "planar/polylines.h"

namespace CGAL::Solid_reconstruction::internal::drawing {
namespace {

// Three quarters of a circle that end in the air are a thread, in whatever pen.
bool is_thread_arc(std::size_t own, const Sheet& sheet) {
  const Mark& mark = sheet.marks[own];
  if (!mark.is_arc() || mark.path.sweep() < full_turn * 5 / 8 ||
      mark.path.sweep() > full_turn * 15 / 16)
    return false;
  const std::array ends = mark.ends();
  return std::none_of(ends.begin(), ends.end(), [&](const Place& end) {
    return sheet.marks.has_any(end, sheet.gauge.reach, [&](std::size_t i) {
      return i != own && sheet.marks[i].role == Role::visible;
    });
  });
}

std::vector<Places> hatching_of(const Polygon_set& area, double pitch) {
  std::vector<Places> lines;
  const Place size = extent_of(area.box());
  const Place rise = xy(size[Axis::y], size[Axis::y]);
  for_each_sample({area.box().low - xy(size[Axis::y], 0), area.box().low + xy(size[Axis::x], 0)},
                  pitch, [&](const Place& foot, double) {
                    for (Places& line : area.inside_of({foot, foot + rise}))
                      lines.push_back(std::move(line));
                  });
  return lines;
}

// Half a profile that keeps away from its axis is the cut face of a section.
void hatch_half_profile(Axis across, Part_view& view) {
  if (view.box.low[across] <= view.tolerance && view.box.high[across] >= -view.tolerance) return;
  std::vector<internal::Side> sides;
  sides.reserve(view.lines.size());
  for (const Part_view::Line& line : view.lines)
    sides.push_back(internal::side_of(line.path, view.tolerance));
  const Subdivision parts(sides, view.tolerance);
  const Polygon_set area =
      area_within(parts.border_of([](std::size_t region) { return region > 0; }));
  if (area.rings().empty()) return;
  const Mirror mirror{across, 0};
  for (const Places& line : hatching_of(area, tolerance::usual_text * view.millimetre))
    view.hatching.insert(view.hatching.end(), {{line.front(), line.back()},
                                               {mirror(line.front()), mirror(line.back())}});
  view.cut = 0;
}

// Lines for hatching that the file gives only by its borders.
std::vector<Places> hatching_within(const Drawn_view& view, const Sheet& sheet) {
  std::vector<Places> rings;
  std::copy_if(
      sheet.page.hatched.begin(), sheet.page.hatched.end(), std::back_inserter(rings),
      [&](const Places& ring) { return holds(view.box, box_of(ring), 20 * sheet.gauge.reach); });
  if (rings.empty() || !view.is_hatched) return {};
  return hatching_of({std::move(rings), Polygon_set::Rule::even_odd},
                     tolerance::usual_text * sheet.gauge.millimetre);
}

}  // namespace

Path unbroken_path(const Mark& mark, const Drawn_view& view, const Gauge& gauge) {
  if (view.breaks.empty()) return mark.path;
  const Place middle = mark.path.at(0.5);
  if (!mark.path.is_line()) return mark.path.moved(view.unbroken(middle) - middle);
  const auto unbroken = [&](const Place& end) {
    Place place = view.unbroken(end);
    for (const Break& gap : view.breaks) {
      const double room = tolerance::extension_gap * gauge.millimetre;
      if (gap.is_drawn && mark.level_axis(gauge.reach) == other_axis(gap.axis) &&
          end[gap.axis] > gap.from - room && end[gap.axis] < gap.to + room)
        place[gap.axis] = view.unbroken(along(gap.axis) * gap.from)[gap.axis] +
                          (gap.to - gap.from + gap.missing.value_or(0)) / 2;
    }
    return place;
  };
  return {unbroken(mark.path.at(0)), unbroken(mark.path.at(1))};
}

Part_view::Part_view(const Drawing& drawing, const Placed_view& where, const View_layout* layout,
                     std::optional<double> own_scale)
    : placed(where),
      sheet(&drawing.sheets[where.sheet]),
      figure(&drawing[where]),
      name(layout != nullptr ? drawing.name_of(where) : figure->name()),
      origin(figure->unbroken_box().centre()),
      scale(own_scale.value_or(figure->scale)),
      millimetre(sheet->gauge.millimetre / scale),
      tolerance(sheet->gauge.reach / scale + tolerance::same_line * millimetre) {
  if (layout != nullptr && layout->axis_level)
    origin[other_axis(*layout->turned_about)] = *layout->axis_level;
  box = {to_view(figure->whole_box().low), to_view(figure->whole_box().high)};
  if (placed.cut) cut = dot(*placed.cut, placed.frame.towards());
  for (const std::size_t i : figure->marks) {
    const Mark& mark = sheet->marks[i];
    const Path path = to_view(mark);
    if (mark.role == Role::hatching) hatching.push_back({path.at(0), path.at(1)});
    if (mark.is_edge() || mark.role == Role::thin)
      lines.push_back(
          {path, mark.role == Role::visible && is_thread_arc(i, *sheet) ? Role::thin : mark.role});
  }
  sheet->marks.search(figure->box, [&](std::size_t i) {
    const Mark& mark = sheet->marks[i];
    const bool is_other = mark.role == Role::annotation || mark.role == Role::centre_line ||
                          (mark.role == Role::thin &&
                           !std::binary_search(figure->marks.begin(), figure->marks.end(), i));
    if (is_other && mark.level_axis(sheet->gauge.reach))
      others.push_back({to_view(mark), mark.role});
  });
  for (const Places& line : hatching_within(*figure, *sheet))
    hatching.push_back({to_view(line.front()), to_view(line.back())});
  if (layout != nullptr && layout->axis_level)
    hatch_half_profile(other_axis(*layout->turned_about), *this);
  if (layout != nullptr) make_threads_plain(drawing, *layout, *this);
  add_implied_lines(layout, *this);
}

Path Part_view::to_view(const Mark& mark) const {
  return mapped(unbroken_path(mark, *figure, sheet->gauge),
                [&](const Place& place) { return (place - origin) * (1 / scale); });
}

bool Part_view::has(std::size_t sheet_index, std::optional<std::size_t> view) const {
  return sheet_index == placed.sheet && view &&
         (view == placed.view || (sheet->views[*view].is_alternative &&
                                  figure->box.contains(sheet->views[*view].box.centre())));
}

}  // namespace CGAL::Solid_reconstruction::internal::drawing
