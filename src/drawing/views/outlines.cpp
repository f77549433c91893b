// SPDX-License-Identifier: GPL-3.0-or-later
#include "drawing/views/outlines.h"

namespace CGAL::Solid_reconstruction::internal::drawing {
namespace {

constexpr std::size_t hull_ways = 24;

Place from_middle(const Place& place, const Drawn_view& view, std::optional<Axis> mirrored) {
  Place step = (place - view.box.centre()) * (1 / view.scale);
  if (mirrored) step[*mirrored] *= -1;
  return step;
}

// How far it reaches in each of some directions.
std::array<double, hull_ways> hull_of(const Drawn_view& view, std::optional<Axis> mirrored,
                                      const Sheet& sheet) {
  std::array<Place, hull_ways> ways{};
  for (std::size_t k = 0; k < hull_ways; ++k)
    ways[k] =
        xy(std::cos(full_turn * ratio(k, hull_ways)), std::sin(full_turn * ratio(k, hull_ways)));
  std::array<double, hull_ways> reaches{};
  for (const std::size_t i : view.marks) {
    if (sheet.marks[i].role != Role::visible) continue;
    for (const Place& place : sheet.marks[i].path.places()) {
      const Place step = from_middle(place, view, mirrored);
      for (std::size_t k = 0; k < hull_ways; ++k)
        reaches[k] = std::max(reaches[k], dot(step, ways[k]));
    }
  }
  return reaches;
}

}  // namespace

double share_in_common(const Drawn_view& a, const Drawn_view& b, std::optional<Axis> mirrored,
                       const Sheet& sheet) {
  constexpr std::size_t most_samples = 500;
  double all = 0, shared = 0;
  for (std::size_t k = 0; k < a.marks.size(); k += 1 + a.marks.size() / most_samples) {
    const Mark& mark = sheet.marks[a.marks[k]];
    if (mark.role != Role::visible) continue;
    const Place place =
        b.box.centre() + from_middle(mark.path.at(margin::generic_share), a, mirrored) * b.scale;
    all += mark.size();
    if (sheet.marks.has_any(place, 2 * sheet.gauge.reach,
                            [&](std::size_t i) { return sheet.marks[i].role == Role::visible; }))
      shared += mark.size();
  }
  return all > 0 ? shared / all : 0;
}

bool have_one_outline(const Drawn_view& a, const Drawn_view& b, std::optional<Axis> mirrored,
                      const Sheet& sheet) {
  const std::array first = hull_of(a, mirrored, sheet), second = hull_of(b, std::nullopt, sheet);
  return std::equal(first.begin(), first.end(), second.begin(), [&](double own, double other) {
    return std::abs(own - other) <= tolerance::same_outline * diagonal(a.box) / a.scale / 2;
  });
}

bool has_square_outline(const Drawn_view& view, const Sheet& sheet) {
  const std::array reaches = hull_of(view, std::nullopt, sheet);
  const Place half = extent_of(view.box) * (0.5 / view.scale);
  const double corner = (half.at[0] + half.at[1]) * std::sqrt(0.5);
  for (std::size_t k = hull_ways / 8; k < hull_ways; k += hull_ways / 4) {
    if (corner - reaches[k] > std::min(half.at[0], half.at[1]) / 6) return false;
  }
  return true;
}

bool has_central_circle(const Drawn_view& view, const Sheet& sheet) {
  return std::any_of(view.marks.begin(), view.marks.end(), [&](std::size_t i) {
    const Mark& mark = sheet.marks[i];
    return mark.role == Role::visible && mark.is_arc() && mark.path.sweep() > half_turn / 3 &&
           length(mark.path.ellipse().centre - view.box.centre()) <
               mark.path.ellipse().radius() / 8;
  });
}

bool has_hole_off_middle(const Drawn_view& view, Axis axis, const Sheet& sheet) {
  return std::any_of(view.marks.begin(), view.marks.end(), [&](std::size_t i) {
    const Mark& mark = sheet.marks[i];
    return mark.role == Role::visible && mark.is_arc() && mark.path.sweep() > 1.5 * half_turn &&
           std::abs((mark.path.ellipse().centre - view.box.centre())[other_axis(axis)]) >
               2 * sheet.gauge.reach;
  });
}

// In a pictorial view no edge is horizontal, and circles are ellipses. An auxiliary one has right
// angles and circles, but is turned.
Drawn_view::Kind kind_by_lines(const Drawn_view& view, const Sheet& sheet) {
  constexpr std::size_t ways = 90;
  std::array<double, ways> by_way{};
  double all = 0, circles = 0, curves = 0;
  for (const std::size_t i : view.marks) {
    const Mark& mark = sheet.marks[i];
    if (mark.role != Role::visible) continue;
    all += mark.size();
    const Place step = mark.chord();
    const auto way = static_cast<std::size_t>(
                         std::lround((std::atan2(step.at[1], step.at[0]) / half_turn + 1) * ways)) %
                     ways;
    (mark.path.is_line()                                    ? by_way[way]
     : mark.is_arc() && mark.path.sweep() > half_turn * 0.8 ? circles
                                                            : curves) += mark.size();
  }
  const auto main =
      static_cast<std::size_t>(std::max_element(by_way.begin(), by_way.end()) - by_way.begin());
  const auto around = [&](std::size_t way) {
    return by_way[way % ways] + by_way[(way + 1) % ways] + by_way[(way + ways - 1) % ways];
  };
  const double square = around(main) + around(main + ways / 2);
  if (by_way[0] > all / 12 || (circles > all / 4 && square < all / 4))
    return Drawn_view::Kind::orthographic;
  if (main % (ways / 2) != 0 && around(main + ways / 2) > all / 30 && square + circles > 0.7 * all)
    return Drawn_view::Kind::auxiliary;
  return circles > all / 6 || by_way[ways / 2] + circles > 0.8 * all
             ? Drawn_view::Kind::orthographic
             : Drawn_view::Kind::pictorial;
}

}  // namespace CGAL::Solid_reconstruction::internal::drawing
