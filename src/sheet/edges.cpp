// SPDX-License-Identifier: GPL-3.0-or-later
#include "sheet/edges.h"

#include "drawing/Part_view.h"

namespace CGAL::Solid_reconstruction::internal::sheet {
namespace {

// Three quarters of a thin circle. The solver reads it.
bool is_thread(const Mark& mark, const drawing::Gauge& gauge) {
  return mark.role == Role::thin && mark.is_arc() && mark.path.sweep() > full_turn * 5 / 8 &&
         mark.path.sweep() < full_turn * 7 / 8 && mark.size() > gauge.millimetre;
}

// Two thin lines end on it squarely, near its ends.
bool ends_thread(const Mark& mark, const drawing::Sheet& sheet) {
  const double reach = sheet.gauge.reach;
  const auto is_flank_near = [&](const Mark& flank, const Place& end) {
    const bool is_square =
        flank.path.is_line() &&
        std::abs(dot(unit(flank.chord()), unit(mark.chord()))) <= drawing::tolerance::drawn_tangent;
    if ((flank.role != Role::thin && flank.role != Role::annotation) || !is_square) return false;
    const bool ends_on_it = std::min(mark.path.foot_of(flank.path.at(0)).distance,
                                     mark.path.foot_of(flank.path.at(1)).distance) <= reach;
    return ends_on_it && (flank.role == Role::thin || flank.path.foot_of(end).distance > 2 * reach);
  };
  const std::array ends = mark.ends();
  return mark.path.is_line() && sheet.has_annotation &&
         std::all_of(ends.begin(), ends.end(), [&](const Place& end) {
           return sheet.marks.has_any(end, mark.size() / 6, [&](std::size_t i) {
             return is_flank_near(sheet.marks[i], end);
           });
         });
}

}  // namespace

std::vector<Mark> edges_of(const drawing::Drawn_view& view, const drawing::Sheet& sheet) {
  std::vector<Mark> edges;
  for (const std::size_t i : view.marks) {
    const Mark& mark = sheet.marks[i];
    if (!mark.is_edge() && !is_thread(mark, sheet.gauge)) continue;
    Mark& own = edges.emplace_back(mark);
    own.path = unbroken_path(mark, view, sheet.gauge);
    if (mark.role == Role::thin) own.role = Role::visible;
    if (mark.role == Role::visible && ends_thread(mark, sheet)) own.role = Role::thin;
  }
  return edges;
}

}  // namespace CGAL::Solid_reconstruction::internal::sheet
