// SPDX-License-Identifier: GPL-3.0-or-later
#include "drawing/dimensions/ordinates.h"

namespace CGAL::Solid_reconstruction::internal::drawing {
namespace {

// The line may jog aside, to make room for the number.
void follow_to_foot(Ordinate& own, const Place& way, const Sheet& sheet) {
  constexpr std::size_t most_lines = 5;
  for (bool goes_on = true; goes_on && own.marks.size() < most_lines;) {
    goes_on = false;
    const Place at = own.foot;
    sheet.marks.search(at, sheet.gauge.reach, [&](std::size_t i) {
      const Mark& next = sheet.marks[i];
      const std::array ends = next.ends();
      const std::size_t near = length(ends[0] - at) < length(ends[1] - at) ? 0 : 1;
      if (goes_on || !next.path.is_line() || next.style != sheet.marks[own.marks[0]].style ||
          length(ends[near] - at) > sheet.gauge.reach ||
          dot(unit(ends[1 - near] - at), way) < tolerance::drawn_tangent)
        return;
      own.foot = ends[1 - near];
      own.marks.push_back(i);
      goes_on = true;
    });
  }
}

// With the origin at that level, and measuring to either side.
bool agrees(const Ordinate& own, double origin, const Scale& scale, const Gauge& gauge) {
  return scale.fits({own.text, std::abs(own.foot[own.axis] - origin), gauge.reach, own.size});
}

struct Origin {
  double level = 0;
  std::vector<const Ordinate*> members;
};

// A 0 and one more in its row are enough. Without a 0 it takes four, at the main scale.
Origin best_origin(const std::vector<const Ordinate*>& all, const Scale& scale, bool is_main,
                   const Gauge& gauge) {
  constexpr std::size_t most_tries = 100;
  Origin best;
  std::size_t most = 3;
  for (std::size_t i = 0; i < all.size(); ++i) {
    if (all[i]->size.value != 0 && (i >= most_tries || !is_main)) continue;
    for (const double side : {-1, 1}) {
      Origin own{all[i]->foot[all[i]->axis] +
                     side * scale.factor() * value_in(scale.unit(), all[i]->size, scale.unit()),
                 {}};
      std::copy_if(all.begin(), all.end(), std::back_inserter(own.members),
                   [&](const Ordinate* other) {
                     return other->axis == all[i]->axis && agrees(*other, own.level, scale, gauge);
                   });
      const auto is_in_row = [&](const Ordinate* other) {
        return other != all[i] &&
               std::abs(other->row - all[i]->row) < tolerance::near_label * gauge.millimetre;
      };
      const bool has_zero =
          all[i]->size.value == 0 && std::any_of(own.members.begin(), own.members.end(), is_in_row);
      const std::size_t worth = own.members.size() + (has_zero ? 2 : 0);
      if (worth > most) std::tie(most, best) = std::pair(worth, std::move(own));
    }
  }
  return best;
}

}  // namespace

std::optional<Ordinate> ordinate_at(std::size_t text, const Size& size, const Sheet& sheet) {
  const Label& label = sheet.texts[text].label;
  const Box box = box_of(label.corners());
  std::optional<Ordinate> best;
  Place best_way{};
  double least = tolerance::text_reach * label.height;
  sheet.marks.search(box.widened(least), [&](std::size_t i) {
    const Mark& mark = sheet.marks[i];
    const std::optional<Axis> axis = mark.level_axis(sheet.gauge.reach);
    if (!axis || mark.role == Role::hidden) return;
    const std::array ends = mark.ends();
    const std::size_t near =
        length(ends[0] - box.centre()) < length(ends[1] - box.centre()) ? 0 : 1;
    const Place way = unit(ends[1 - near] - ends[near]);
    const double off = std::abs((ends[near] - box.centre())[*axis]);
    const double cost = distance_to(box, ends[near]) / 2 + off;
    if (cost >= least || off > extent_of(box)[*axis] / 2 + 0.7 * label.height ||
        dot(ends[1 - near] - box.centre(), way) < extent_of(box)[other_axis(*axis)] / 2)
      return;
    least = cost;
    best_way = way;
    best = {text, size, *axis, box.centre()[other_axis(*axis)], ends[1 - near], {i}};
  });
  if (best) follow_to_foot(*best, best_way, sheet);
  return best;
}

std::vector<Measurement> measurements_of(const std::vector<Ordinate>& ordinates,
                                         const Gauge& gauge) {
  constexpr std::size_t most = 2000;
  constexpr double weight = 0.4;
  std::vector<Measurement> all;
  for (const Ordinate& zero : ordinates) {
    for (const Ordinate& own : ordinates) {
      if (zero.size.value == 0 && own.size.value != 0 && own.axis == zero.axis && all.size() < most)
        all.push_back(
            {own.text, std::abs((own.foot - zero.foot)[own.axis]), gauge.reach, own.size, weight});
    }
  }
  return all;
}

void add_ordinates(const std::vector<Ordinate>& ordinates, const std::vector<Scale>& scales,
                   Sheet& sheet, Annotation_lines& lines) {
  for (const Scale& scale : scales) {
    for (bool goes_on = true; goes_on;) {
      std::vector<const Ordinate*> free;
      for (const Ordinate& own : ordinates) {
        if (sheet.texts[own.text].role == Text::Role::other) free.push_back(&own);
      }
      const Origin origin = best_origin(free, scale, &scale == scales.data(), sheet.gauge);
      for (const Ordinate* own : origin.members) {
        Text& text = sheet.texts[own->text];
        text.role = Text::Role::dimension;
        Place start = own->foot;
        start[own->axis] = origin.level;
        sheet.dimensions.push_back({Dimension_kind::ordinate,
                                    text.label.text,
                                    parse_note(text.label.text),
                                    text.label.middle(),
                                    {start, own->foot},
                                    along(own->axis)});
        lines.own.insert(lines.own.end(), own->marks.begin(), own->marks.end());
        lines.tips.push_back({own->foot, along(own->axis), sheet.marks[own->marks[0]].style});
      }
      goes_on = !origin.members.empty();
    }
  }
}

}  // namespace CGAL::Solid_reconstruction::internal::drawing
