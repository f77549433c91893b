// SPDX-License-Identifier: GPL-3.0-or-later
// Lines of construction are known by where they are, whatever their pen.
#include "drawing/marks/roles.h"
#include "drawing/tolerances.h"

namespace CGAL::Solid_reconstruction::internal::drawing {
namespace {

bool is_candidate(const Mark& mark) { return mark.role == Role::visible && mark.path.is_line(); }

// The arrow of a diameter or a radius goes on through its circle, often as a stroke of its own.
void take_line_through_circle(const Annotation_lines::Tip& tip, Sheet& sheet) {
  const double reach = 2 * sheet.gauge.reach;
  sheet.marks.search(tip.at, reach, [&](std::size_t k) {
    if (!sheet.marks[k].is_arc()) return;
    const Ellipse circle = sheet.marks[k].path.ellipse();
    if (std::abs(wedge(tip.way, unit(circle.centre - tip.at))) > tolerance::drawn_tangent) return;
    const Place opposite = circle.centre * 2 - tip.at;
    sheet.marks.search(between(tip.at, circle.centre, 0.5), reach, [&](std::size_t i) {
      const auto [from, to] = sheet.marks[i].ends();
      if (is_candidate(sheet.marks[i]) && sheet.marks[i].style == tip.style &&
          std::max(distance_to_segment(tip.at, opposite, from),
                   distance_to_segment(tip.at, opposite, to)) <= reach)
        sheet.marks[i].role = Role::annotation;
    });
  });
}

// No other line has a corner there.
bool ends_in_air(const Place& end, const Place& way, const Sheet& sheet) {
  return !sheet.marks.has_any(end, sheet.gauge.reach, [&](std::size_t i) {
    const Mark& other = sheet.marks[i];
    return other.role == Role::visible &&
           (!other.path.is_line() ||
            std::abs(wedge(way, unit(other.chord()))) > tolerance::drawn_tangent);
  });
}

// The pieces of a centre mark that go on beyond a gap, to a little outside the circle.
void add_extension(const Place& from, const Place& way, const Sheet& sheet,
                   std::vector<std::size_t>& pieces) {
  const double reach = sheet.gauge.reach, gap = 2 * tolerance::widest_gap * sheet.gauge.millimetre;
  sheet.marks.search(box_of({from, from + way * gap}).widened(reach), [&](std::size_t i) {
    const auto [near, far] =
        std::minmax({sheet.marks[i].path.at(0), sheet.marks[i].path.at(1)},
                    [&](const Place& a, const Place& b) { return dot(a - b, way) < 0; });
    if (is_candidate(sheet.marks[i]) && dot(far - from, way) > reach &&
        dot(near - from, way) > -gap / 2 && i != pieces[0] &&
        std::abs(wedge(way, near - from)) + std::abs(wedge(way, far - from)) <= 2 * reach &&
        (ends_in_air(near, way, sheet) || ends_in_air(far, way, sheet)))
      pieces.push_back(i);
  });
}

// Lines that leave the centre of a circle in all four directions, and are not much longer than it
// is wide. On a sheet without dimensions they might be edges, unless they end in the air.
void take_centre_mark(const Ellipse& circle, Sheet& sheet) {
  constexpr double overhang = 6;  // millimetres
  const double reach = sheet.gauge.reach;
  std::vector<std::size_t> arms;
  Places ways;
  bool is_sure = !sheet.dimensions.empty();
  sheet.marks.search(circle.centre, reach, [&](std::size_t i) {
    const Mark& mark = sheet.marks[i];
    if (!mark.path.is_line() || mark.role == Role::hatching || mark.role == Role::hidden) return;
    const bool is_arm = is_candidate(mark) &&
                        mark.size() < 2 * (circle.radius() + overhang * sheet.gauge.millimetre);
    for (const Place& end : mark.ends()) {
      if (length(end - circle.centre) <= 2 * reach) continue;
      ways.push_back(unit(end - circle.centre));
      is_sure = is_sure || (is_arm && ends_in_air(end, ways.back(), sheet));
    }
    if (is_arm) arms.push_back(i);
  });
  const auto has = [&](const Place& wanted) {
    return std::any_of(ways.begin(), ways.end(), [&](const Place& own) {
      return angle_between(own, wanted) < 2 * tolerance::drawn_tangent;
    });
  };
  for (const std::size_t i : arms) {
    const Place way = unit(sheet.marks[i].chord());
    if (!has(way) || !has(way * -1) || !has(left_of(way)) || !has(left_of(way) * -1)) continue;
    std::vector<std::size_t> pieces{i};
    for (const Place& end : sheet.marks[i].ends()) {
      if (length(end - circle.centre) > 2 * reach)
        add_extension(end, unit(end - circle.centre), sheet, pieces);
    }
    if (!is_sure && pieces.size() == 1) continue;
    for (const std::size_t piece : pieces) sheet.marks[piece].role = Role::centre_line;
    sheet.has_annotation = true;
  }
}

// A circle with the letter of a detail beside it marks what that enlarges.
void take_circle_of_detail(const Text& text, Sheet& sheet) {
  std::pair<double, Mark*> nearest(3 * text.label.height, nullptr);
  sheet.marks.search(text.label.middle(), nearest.first, [&](std::size_t i) {
    Mark& mark = sheet.marks[i];
    const double gap = mark.path.foot_of(text.label.middle()).distance;
    if (mark.is_arc() && mark.path.sweep() > 1.5 * half_turn &&
        mark.path.ellipse().radius() > text.label.height && gap < nearest.first)
      nearest = {gap, &mark};
  });
  if (nearest.second == nullptr || nearest.second->role != Role::visible) return;
  // An edge of the part is not crossed by others.
  const Ellipse circle = nearest.second->path.ellipse();
  bool is_crossed = false;
  sheet.marks.search(
      Box{circle.centre, circle.centre}.widened(circle.radius()), [&](std::size_t i) {
        const auto [from, to] = sheet.marks[i].ends();
        const auto [least, most] =
            std::minmax({length(from - circle.centre), length(to - circle.centre)});
        is_crossed = is_crossed || (sheet.marks[i].role == Role::visible &&
                                    least < circle.radius() - 2 * sheet.gauge.reach &&
                                    most > circle.radius() + 2 * sheet.gauge.reach);
      });
  if (is_crossed) nearest.second->role = Role::thin;
}

}  // namespace

void take_construction_lines(const Annotation_lines& lines, Sheet& sheet) {
  for (const Annotation_lines::Tip& tip : lines.tips) take_line_through_circle(tip, sheet);
  for (std::size_t i = 0; i < sheet.marks.size(); ++i) {
    const Mark& mark = sheet.marks[i];
    if (mark.is_arc() && mark.is_edge() && mark.path.sweep() > half_turn * 0.4)
      take_centre_mark(mark.path.ellipse(), sheet);
  }
  for (const Text& text : sheet.texts) {
    const std::string& letter = text.label.text;
    const auto names_it = [&](const Text& other) {
      const std::optional<Caption> caption = caption_in(other.label.text);
      return caption && caption->letter == letter && caption->kind != Caption::Kind::section;
    };
    if (letter.size() == 1 && std::isupper(static_cast<unsigned char>(letter[0])) != 0 &&
        std::any_of(sheet.texts.begin(), sheet.texts.end(), names_it))
      take_circle_of_detail(text, sheet);
  }
}

}  // namespace CGAL::Solid_reconstruction::internal::drawing
