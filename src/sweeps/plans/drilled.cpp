// SPDX-License-Identifier: GPL-3.0-or-later
#include "sweeps/plans/drilled.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {
namespace {

// The point of a drill has an angle of 118 degrees, or a little more.
bool is_drill_point(const Place& a, const Place& b, Axis along, Axis across, double slack) {
  const double slope = std::abs(a[along] / a[across]);
  return std::abs(a[along] - b[along]) + std::abs(a[across] + b[across]) <= 16 * slack &&
         slope > 0.35 && slope < 0.7;
}

void add_circle(Drawing& view, const Place& centre, double radius, double slack) {
  const Place first = direction_of(next(view.axis)) * radius;
  const Place second = direction_of(previous(view.axis)) * radius;
  const Place middle = flattened(centre, view.axis);
  const Place slanting = (first + second) * std::sqrt(0.5);
  if (view.ink_at(middle + slanting, second - first, 16 * slack) != Ink::blank) return;
  std::vector<Stroke> all = view.strokes.all();
  std::vector<Ink> inks = view.inks;
  for (Stroke& arc : strokes_along({{middle, first, second}, 0, full_turn}, view.axis, slack))
    all.push_back(std::move(arc));
  inks.resize(all.size(), Ink::optional);
  view.set_strokes(std::move(all), inks);
}

}  // namespace

void add_drilled_holes(Drawings& drawings) {
  for (const Drawing& section : drawings.square) {
    const std::vector<Stroke>& strokes = section.strokes.all();
    for (std::size_t i = 0; section.hatching && i < 2 * strokes.size(); ++i) {
      const Stroke& own = strokes[i / 2];
      const Place tip = own.ends()[i % 2];
      if (!own.is_line() || own.level_axis()) continue;
      section.strokes.search(tip, drawings.slack, [&](std::size_t k) {
        const Place a = own.ends()[1 - i % 2] - tip;
        const Place b = strokes[k].ends()[0] + strokes[k].ends()[1] - tip * 2;
        for (Drawing& view : drawings.square) {
          if (k > i / 2 && strokes[k].is_line() && view.axis != section.axis &&
              is_drill_point(a, b, view.axis, third(view.axis, section.axis), drawings.slack))
            add_circle(view, with(tip + (a + b) * 0.5, section.axis, section.hatching->level),
                       length(a - b) / 2, drawings.slack);
        }
      });
    }
  }
}

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
