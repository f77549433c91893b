// SPDX-License-Identifier: GPL-3.0-or-later
#include "drawing/dimensions/cutting_lines.h"

namespace CGAL::Solid_reconstruction::internal::drawing {
namespace {

struct Sight_arrow {
  std::size_t terminator;
  Place foot, way;
  std::optional<std::size_t> letter;  // Among the texts.
  std::vector<std::size_t> stubs;     // The lines across its foot.
};

std::optional<std::size_t> letter_near(const Place& place, const Sheet& sheet) {
  std::pair<double, std::optional<std::size_t>> best(tolerance::near_label * sheet.gauge.millimetre,
                                                     std::nullopt);
  for (std::size_t i = 0; i < sheet.texts.size(); ++i) {
    const Label& label = sheet.texts[i].label;
    const double gap = length(label.middle() - place);
    if (label.text.size() == 1 && label.text[0] >= 'A' && label.text[0] <= 'Z' && gap < best.first)
      best = {gap, i};
  }
  return best.second;
}

// Its tail or its tip is on the cutting line.
std::optional<Sight_arrow> sight_of(std::size_t index, const Terminator& arrow,
                                    const Sheet& sheet) {
  const Marks& marks = sheet.marks;
  if (!arrow.is_arrow || arrow.shafts.empty() || !marks[arrow.shafts[0]].path.is_line())
    return std::nullopt;
  const std::array ends = marks[arrow.shafts[0]].ends();
  const Place tail = ends[dot(ends[0] - ends[1], arrow.way) < 0 ? 0 : 1];
  if (length(tail - arrow.tip) > tolerance::near_label * 1.5 * sheet.gauge.millimetre)
    return std::nullopt;
  for (const Place& foot : {tail, arrow.tip}) {
    Sight_arrow sight{index, foot, arrow.way, {}, {}};
    marks.search(foot, 2 * sheet.gauge.reach + sheet.gauge.millimetre / 2, [&](std::size_t i) {
      if (!marks[i].path.is_line() ||
          std::abs(dot(unit(marks[i].chord()), arrow.way)) > tolerance::drawn_tangent / 4 ||
          std::count(arrow.outline.begin(), arrow.outline.end(), i) > 0)
        return;
      sight.stubs.push_back(i);
      sight.foot = foot + arrow.way * dot(marks[i].path.at(0) - foot, arrow.way);
    });
    if (sight.stubs.empty()) continue;
    sight.letter = letter_near(between(tail, arrow.tip, 0.5), sheet);
    return sight;
  }
  return std::nullopt;
}

// The leg that is level comes first.
Cutting_line with_legs(Cutting_line cut, const Place& other_way) {
  if (std::abs(wedge(cut.way, other_way)) < tolerance::drawn_tangent) return cut;
  cut.other_way = other_way;
  if (std::abs(other_way.at[0] * other_way.at[1]) < std::abs(cut.way.at[0] * cut.way.at[1])) {
    std::swap(cut.way, *cut.other_way);
    std::swap(cut.ends[0], cut.ends[1]);
  }
  return cut;
}

}  // namespace

void find_cutting_lines(const std::vector<Terminator>& terminators, std::vector<bool>& is_used,
                        Sheet& sheet, Annotation_lines& lines) {
  constexpr std::size_t most_arrows = 200;
  std::vector<Sight_arrow> sights;
  for (std::size_t i = 0; i < terminators.size() && sights.size() < most_arrows; ++i) {
    if (const auto own = is_used[i] ? std::nullopt : sight_of(i, terminators[i], sheet))
      sights.push_back(*own);
  }
  const auto name_of = [&](const Sight_arrow& own) {
    return own.letter ? sheet.texts[*own.letter].label.text : "";
  };
  for (const bool must_be_straight : {true, false}) {
    for (const Sight_arrow& a : sights) {
      for (const Sight_arrow& b : sights) {
        const Cutting_line cut{name_of(a), {a.foot, b.foot}, a.way};
        const bool is_straight = angle_between(a.way, b.way) < tolerance::drawn_tangent &&
                                 cut.is_straight(2 * sheet.gauge.reach);
        if (&a >= &b || is_used[a.terminator] || is_used[b.terminator] ||
            name_of(b) != cut.letter ||
            (must_be_straight ? !is_straight : cut.letter.empty() || a.letter == b.letter) ||
            length(a.foot - b.foot) < tolerance::least_view * sheet.gauge.millimetre)
          continue;
        sheet.cutting_lines.push_back(with_legs(cut, b.way));
        for (const Sight_arrow* own : {&a, &b}) {
          const Terminator& arrow = terminators[own->terminator];
          is_used[own->terminator] = true;
          if (own->letter) sheet.texts[*own->letter].role = Text::Role::caption;
          for (const std::vector<std::size_t>* marks : {&arrow.outline, &arrow.shafts, &own->stubs})
            lines.own.insert(lines.own.end(), marks->begin(), marks->end());
        }
      }
    }
  }
}

}  // namespace CGAL::Solid_reconstruction::internal::drawing
