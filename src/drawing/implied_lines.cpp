// SPDX-License-Identifier: GPL-3.0-or-later
#include "drawing/Part_view.h"

namespace CGAL::Solid_reconstruction::internal::drawing {
namespace {

using Lines = std::vector<Part_view::Line>;

Lines mirrored(Lines lines, const Mirror& mirror) {
  for (Part_view::Line& line : lines) line.path = mapped(line.path, mirror);
  return lines;
}

void add_other_half(const Mirror& mirror, Part_view& view) {
  for (const Part_view::Line& line : mirrored(view.lines, mirror)) {
    view.lines.push_back(line);
    view.implied.push_back(line);
  }
  for (const Part_view::Line& line : mirrored(view.others, mirror)) view.others.push_back(line);
  for (const Line_segment& line : std::vector(view.hatching))
    view.hatching.push_back({mirror(line[0]), mirror(line[1])});
}

// Only straight lines are cut. A curve goes if its middle is within.
Lines outside_of(const Place& centre, double radius, const Lines& lines) {
  Lines kept;
  for (const auto& [path, role] : lines) {
    const Place from = path.at(0), step = path.at(1) - from;
    const double size = length(step), middle = dot(centre - from, step) / size,
                 aside = wedge(step, centre - from) / size;
    if (!path.is_line() || std::abs(aside) >= radius) {
      if (length(path.at(0.5) - centre) >= radius) kept.push_back({path, role});
      continue;
    }
    const double half = std::sqrt(radius * radius - aside * aside);
    if (middle - half > 0)
      kept.push_back({{from, path.at(std::min((middle - half) / size, 1.0))}, role});
    if (middle + half < size)
      kept.push_back({{path.at(std::max((middle + half) / size, 0.0)), path.at(1)}, role});
  }
  return kept;
}

// A small groove may be drawn only in its detail. The two views then agree at the border of that,
// and differ within. On a turned part the groove runs all round.
void add_detail(const Drawn_view& detail, std::optional<Axis> turned_about, Part_view& view) {
  const Place centre = view.to_view(detail.enlargement->circle.centre);
  const double radius = detail.enlargement->circle.radius() / view.scale;
  const auto is_drawn = [&](const Place& place) {
    return std::any_of(view.lines.begin(), view.lines.end(), [&](const Part_view::Line& own) {
      return own.role == Role::visible && own.path.foot_of(place).distance <= view.tolerance;
    });
  };
  Lines lines;
  Places joined, loose;
  bool differs = false;
  for (const std::size_t i : detail.marks) {
    const Path path = mapped(view.sheet->marks[i].path, [&](const Place& place) {
      return centre + (place - detail.enlargement->centre) * (1 / detail.scale);
    });
    if (view.sheet->marks[i].role != Role::visible ||
        length(path.at(0.5) - centre) > radius - view.tolerance)
      continue;
    lines.push_back({path, Role::visible});
    differs = differs || !is_drawn(path.at(0.5));
  }
  for (const Part_view::Line& line : lines) {
    for (const Place& end : {line.path.at(0), line.path.at(1)}) {
      const auto holds_it = [&](const Part_view::Line& other) {
        return &other != &line && other.path.foot_of(end).distance <= view.tolerance;
      };
      if (std::none_of(lines.begin(), lines.end(), holds_it))
        (is_drawn(end) ? joined : loose).push_back(end);
    }
  }
  if (!differs || joined.size() < 2 || loose.size() > (turned_about ? joined.size() : 0)) return;
  double shown = radius;  // Its lines may end short of the border.
  for (const Place& end : joined) shown = std::min(shown, length(end - centre));
  view.lines = outside_of(centre, shown, view.lines);
  if (turned_about) {
    const Mirror mirror{other_axis(*turned_about), 0};
    view.lines = outside_of(mirror(centre), shown, view.lines);
    for (const Part_view::Line& line : mirrored(lines, mirror)) lines.push_back(line);
    for (const Place& end : loose) lines.push_back({{end, mirror(end)}, Role::visible});
  }
  for (Lines* list : {&view.lines, &view.implied})
    list->insert(list->end(), lines.begin(), lines.end());
}

}  // namespace

void add_implied_lines(const View_layout* layout, Part_view& view) {
  for (const Drawn_view& other : view.sheet->views) {
    if (layout != nullptr && other.enlargement && !other.is_hatched && view.hatching.empty() &&
        view.has(view.placed.sheet, other.parent))
      add_detail(other, layout->turned_about, view);
  }
  for (const Mirror& mirror : view.figure->mirrors)
    add_other_half({mirror.axis, view.to_view(along(mirror.axis) * mirror.level)[mirror.axis]},
                   view);
}

}  // namespace CGAL::Solid_reconstruction::internal::drawing
