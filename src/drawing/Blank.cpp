// SPDX-License-Identifier: GPL-3.0-or-later
#include "drawing/Blank.h"

#include "drawing/tolerances.h"
#include "drawing/views/layouts.h"

namespace CGAL::Solid_reconstruction::internal::drawing {
namespace {

// The nearest that is no edge of the blank.
std::optional<Line_segment> line_at(const Callout& note, const Part_view& view) {
  const Sheet& sheet = *view.sheet;
  const Place at = note.tip.value_or(note.at);
  std::pair<double, std::optional<Line_segment>> best(
      tolerance::near_label * sheet.gauge.millimetre / 2, std::nullopt);
  sheet.marks.search(at, best.first, [&](std::size_t i) {
    const Mark& mark = sheet.marks[i];
    const double gap = mark.path.foot_of(at).distance;
    if (mark.path.is_line() &&
        (mark.role == Role::centre_line || mark.role == Role::hidden || mark.role == Role::thin) &&
        view.figure->box.contains(mark.path.at(0.5)) && gap < best.first)
      best = {gap, Line_segment{view.to_view(mark.path.at(0)), view.to_view(mark.path.at(1))}};
  });
  return best.second;
}

}  // namespace

bool is_only_view(const Blank& blank, const Drawing& drawing) {
  return !drawing.layouts.empty() &&
         std::any_of(drawing.layouts[0].views.begin(), drawing.layouts[0].views.end(),
                     [&](const Placed_view& own) { return blank.view.has(own.sheet, own.view); });
}

std::optional<Blank> blank_of(const Drawing& drawing) {
  const std::optional<double> thickness = drawing.layouts.empty() || !drawing.layouts[0].thickness
                                              ? noted_thickness(drawing)
                                              : drawing.layouts[0].thickness;
  for (std::size_t i = 0; thickness && i < drawing.sheets.size(); ++i) {
    const Sheet& sheet = drawing.sheets[i];
    for (std::size_t k = 0; k < sheet.views.size(); ++k) {
      const auto is_its_bend = [&](const Callout& own) {
        return own.note.bend && sheet.views[k].box.contains(own.tip.value_or(own.at));
      };
      if (sheet.views[k].is_alternative ||
          std::none_of(sheet.callouts.begin(), sheet.callouts.end(), is_its_bend))
        continue;
      Blank blank{Part_view(drawing, {i, k, frame_of(Side::top)}, nullptr), *thickness, {}};
      for (const Callout& own : sheet.callouts) {
        if (!is_its_bend(own)) continue;
        const std::optional<Line_segment> line = line_at(own, blank.view);
        if (!line) return std::nullopt;
        blank.bends.push_back(
            {*line, own.note.bend->degrees.value_or(90),
             own.note.radius ? std::optional(own.note.radius->value) : std::nullopt,
             own.note.bend->is_up});
      }
      return blank;
    }
  }
  return std::nullopt;
}

}  // namespace CGAL::Solid_reconstruction::internal::drawing
