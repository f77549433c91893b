// SPDX-License-Identifier: GPL-3.0-or-later
#include "drawing/dimensions/enclosures.h"

#include "drawing/tolerances.h"

namespace CGAL::Solid_reconstruction::internal::drawing {
namespace {

// Whether it has a line below, above, to the left and to the right, within reach.
template <class Test>
std::array<bool, 4> sides_of(const Places& corners, double reach, const Sheet& sheet, Test test) {
  const Turned_axes axes{unit(corners[1] - corners[0])};
  const Box own = axes.box_of(corners);
  std::array<bool, 4> has_side{};
  sheet.marks.search(box_of(corners).widened(reach), [&](std::size_t i) {
    const Mark& mark = sheet.marks[i];
    if (!test(mark) || !mark.level_axis(sheet.gauge.reach)) return;
    const Box line = axes.box_of({mark.path.at(0), mark.path.at(1)});
    for (const std::size_t k : {0U, 1U}) {
      if (line.low.at[k] <= own.centre().at[k] && line.high.at[k] >= own.centre().at[k] &&
          extent_of(line).at[k] > extent_of(line).at[1 - k])
        has_side.at(2 * k + (line.low.at[1 - k] > own.centre().at[1 - k] ? 1 : 0)) = true;
    }
  });
  return has_side;
}

}  // namespace

bool is_enclosed(const Label& label, const Sheet& sheet) {
  constexpr double highest_frame = 3.2, margin_of_sheet = 4;  // heights
  const double height = label.height, size = std::max(height, length(label.end - label.start));
  const auto is_upright_of_frame = [&](const Mark& mark) {
    return std::abs(dot(mark.chord(), label.way())) > height ||
           mark.size() < highest_frame * height;
  };
  const std::array near =
      sides_of(label.corners(), height, sheet, [](const Mark&) { return true; });
  const std::array ends = sides_of(label.corners(), 2 * height, sheet, is_upright_of_frame);
  const bool is_balloon = sheet.marks.has_any(label.middle(), 1.6 * size, [&](std::size_t i) {
    const Path& path = sheet.marks[i].path;
    return sheet.marks[i].is_arc() && path.sweep() > half_turn * 1.5 &&
           path.ellipse().radius() > size / 2 && path.ellipse().radius() < 2.5 * height &&
           length(path.ellipse().centre - label.middle()) < height / 2;
  });
  const auto is_border = [&](std::size_t i) {
    const std::optional<Axis> axis = sheet.marks[i].level_axis(sheet.gauge.reach);
    return axis && sheet.marks[i].size() >
                       tolerance::border_line * extent_of(sheet.gauge.box)[other_axis(*axis)];
  };
  const bool is_zone =
      label.text.size() <= (sheet.page.is_paper ? 2 : 1) &&
      distance_to(sheet.gauge.box.widened(-margin_of_sheet * height), label.middle()) > 0 &&
      sheet.marks.has_any(label.middle(), margin_of_sheet * height, is_border);
  return (near[0] && near[1] && ends[2] && ends[3]) || is_balloon || is_zone;
}

bool is_in_cell(const Box& box, double reach, const Sheet& sheet) {
  const std::array sides = sides_of(corners_of(box), reach, sheet, [&](const Mark& mark) {
    return mark.role == Role::annotation &&
           mark.size() > std::min(extent_of(box).at[0], extent_of(box).at[1]);
  });
  return (sides[0] && sides[1]) && (sides[2] || sides[3] || reach < diagonal(box));
}

}  // namespace CGAL::Solid_reconstruction::internal::drawing
