// SPDX-License-Identifier: GPL-3.0-or-later
#include "drawing/views/revolved.h"

#include "drawing/tolerances.h"

namespace CGAL::Solid_reconstruction::internal::drawing {
namespace {

std::optional<Drawn_view> revolved_section_in(const Drawn_view& view, const Sheet& sheet) {
  const Marks& marks = sheet.marks;
  const double reach = 2 * sheet.gauge.reach;
  Drawn_view section{{}};
  std::vector<std::size_t> hatching;
  std::copy_if(view.marks.begin(), view.marks.end(), std::back_inserter(hatching),
               [&](std::size_t i) { return marks[i].role == Role::hatching; });
  for (const std::size_t i : hatching) {
    for (const Place& end : marks[i].ends()) {
      const auto bounds_it = [&](std::size_t k) {
        if (marks[k].role == Role::thin) section.marks.push_back(k);
        return marks[k].role == Role::thin;
      };
      if (!marks.has_any(end, reach, bounds_it)) return std::nullopt;
    }
  }
  sort_unique(section.marks);
  for (const std::size_t i : section.marks) section.box.add(marks.box_of(i));
  if (hatching.empty() || 2 * area_of(section.box) > area_of(view.box)) return std::nullopt;
  section.marks.insert(section.marks.end(), hatching.begin(), hatching.end());
  std::sort(section.marks.begin(), section.marks.end());
  section.is_hatched = section.is_revolved = true;
  return section;
}

}  // namespace

void take_revolved_sections(Sheet& sheet) {
  for (std::size_t i = 0, count = sheet.views.size(); i < count; ++i) {
    Drawn_view& view = sheet.views[i];
    std::optional<Drawn_view> section =
        view.is_alternative ? std::nullopt : revolved_section_in(view, sheet);
    if (!section) continue;
    for (const std::size_t mark : section->marks) {
      if (sheet.marks[mark].role == Role::thin) sheet.marks[mark].role = Role::visible;
    }
    erase_where(view.marks, [&](std::size_t mark) {
      return std::binary_search(section->marks.begin(), section->marks.end(), mark);
    });
    view.is_hatched = false;
    const Place extent = extent_of(view.box),
                way = along(extent.at[0] > extent.at[1] ? Axis::x : Axis::y);
    const Place half = across(extent, way) * 0.5;
    sheet.cutting_lines.push_back(
        {"", {section->box.centre() - half, section->box.centre() + half}, way});
    sheet.views.push_back(std::move(*section));
  }
}

}  // namespace CGAL::Solid_reconstruction::internal::drawing
