// SPDX-License-Identifier: GPL-3.0-or-later
#include "drawing/marks/roles.h"
#include "fitting/Place_index.h"

namespace CGAL::Solid_reconstruction::internal::drawing {
namespace {

class Border_finder {
public:
  Border_finder(Sheet& sheet, const Places& touched)
      : sheet_(sheet), marks_(sheet.marks), gauge_(sheet.gauge), is_touched_(marks_.size()) {
    for (const Place& place : touched)
      marks_.search(place, gauge_.reach, [&](std::size_t i) { is_touched_[i] = true; });
  }

  void run() {
    std::vector<std::size_t> open;
    Box border;
    std::array<bool, 4> has_side{};
    for (std::size_t i = 0; i < marks_.size(); ++i) {
      if (!is_on_border(i)) continue;
      const Axis axis = *level_of(i);
      has_side.at(2 * static_cast<std::size_t>(axis) +
                  (marks_[i].path.at(0)[axis] > gauge_.box.centre()[axis] ? 1 : 0)) = true;
      open.push_back(i);
      border.add(marks_.box_of(i));
    }
    if (std::count(has_side.begin(), has_side.end(), true) < 4 || !has_writing(border)) return;
    for (const std::size_t i : open) marks_[i].role = Role::annotation;
    spread(open);
  }

private:
  // A border may be drawn by hand, and a little askew.
  std::optional<Axis> level_of(std::size_t mark) const {
    return marks_[mark].level_axis(gauge_.reach + 2 * margin::like_angles * marks_[mark].size());
  }

  bool is_on_border(std::size_t i) const {
    const std::optional<Axis> axis = level_of(i);
    if (!axis || is_touched_[i] || marks_[i].role == Role::hidden) return false;
    const Place extent = extent_of(gauge_.box);
    const double share = (marks_[i].path.at(0) - gauge_.box.low)[*axis] / extent[*axis];
    return marks_[i].size() >= tolerance::border_line * extent[other_axis(*axis)] &&
           std::abs(2 * share - 1) >= tolerance::border_line - (sheet_.page.is_paper ? 0.1 : 0);
  }

  // The outline of a lone plate may have a word in it, but hardly a title block or a dimension.
  bool has_writing(const Box& border) const {
    const auto words =
        std::count_if(sheet_.texts.begin(), sheet_.texts.end(),
                      [&](const Text& text) { return border.contains(text.label.start); });
    return words >= (sheet_.page.is_paper ? 1 : 3) ||
           std::any_of(sheet_.dimensions.begin(), sheet_.dimensions.end(),
                       [&](const Dimension& own) { return border.contains(own.at); });
  }

  // To the level lines that end on it, and on those.
  void spread(std::vector<std::size_t> open) {
    while (!open.empty()) {
      const std::size_t known = open.back();
      open.pop_back();
      marks_.search(marks_.box_of(known).widened(2 * gauge_.reach), [&](std::size_t i) {
        const auto is_on_known = [&](const Place& end) {
          return marks_[known].path.foot_of(end).distance <= 2 * gauge_.reach;
        };
        const std::array ends = marks_[i].ends();
        if (marks_[i].role != Role::visible || is_touched_[i] || !level_of(i) ||
            std::none_of(ends.begin(), ends.end(), is_on_known))
          return;
        marks_[i].role = Role::annotation;
        open.push_back(i);
      });
    }
  }

  const Sheet& sheet_;
  Marks& marks_;
  const Gauge& gauge_;
  std::vector<bool> is_touched_;
};

// A flank of the cone runs from the height of the outer circle to that of the inner one.
std::optional<Projection_angle> angle_beside(const Ellipse& outer, const Sheet& sheet,
                                             Box& symbol) {
  const Marks& marks = sheet.marks;
  const double radius = outer.radius(), reach = radius / 12 + sheet.gauge.reach;
  std::optional<Projection_angle> angle;
  marks.search(Box{outer.centre, outer.centre}.widened(6 * radius), [&](std::size_t i) {
    Place wide = marks[i].path.at(0) - outer.centre;
    Place narrow = marks[i].path.at(1) - outer.centre;
    if (wide[Axis::y] < narrow[Axis::y]) std::swap(wide, narrow);
    const auto is_inner_circle = [&](std::size_t k) {
      return marks[k].is_arc() && length(marks[k].path.ellipse().centre - outer.centre) <= reach;
    };
    if (!marks[i].path.is_line() || std::abs(wide[Axis::y] - radius) > reach ||
        std::abs(narrow[Axis::y] - 0.55 * radius) > radius / 4 ||
        std::abs(std::abs(marks[i].chord()[Axis::x]) - 2 * radius) > 0.8 * radius ||
        wide[Axis::x] * narrow[Axis::x] <= radius * radius ||
        !marks.has_any(outer.centre + xy(0, narrow[Axis::y]), reach, is_inner_circle))
      return;
    angle = std::abs(wide[Axis::x]) < std::abs(narrow[Axis::x]) ? Projection_angle::first
                                                                : Projection_angle::third;
    symbol = box_of({xy(-radius, -radius), xy(radius, radius), wide, narrow});
    symbol = Box{symbol.low + outer.centre, symbol.high + outer.centre}.widened(radius);
  });
  return angle;
}

}  // namespace

// A part can be such a cone too, but then it is dimensioned, or all that there is.
void take_projection_symbol(Sheet& sheet) {
  constexpr double largest_radius = 1.0 / 35;  // share of the sheet
  for (const Mark& outer : sheet.marks) {
    if (!outer.is_arc() || outer.path.sweep() < half_turn * 0.9 || sheet.texts.empty() ||
        outer.path.ellipse().radius() > largest_radius * diagonal(sheet.gauge.box))
      continue;
    Box symbol;
    const std::optional<Projection_angle> angle = angle_beside(outer.path.ellipse(), sheet, symbol);
    if (!angle || std::any_of(sheet.dimensions.begin(), sheet.dimensions.end(),
                              [&](const Dimension& own) { return symbol.contains(own.ends[1]); }))
      continue;
    sheet.symbol = angle;
    sheet.marks.search(symbol, [&](std::size_t i) {
      if (holds(symbol, sheet.marks.box_of(i))) sheet.marks[i].role = Role::annotation;
    });
    return;
  }
}

void take_border(Sheet& sheet, const Places& touched) { Border_finder(sheet, touched).run(); }

}  // namespace CGAL::Solid_reconstruction::internal::drawing
