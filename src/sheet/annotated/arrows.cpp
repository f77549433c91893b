// SPDX-License-Identifier: GPL-3.0-or-later
#include "sheet/annotated/arrows.h"

#include "fitting/Place_index.h"
#include "sheet/annotated/words.h"
#include "support/Lists.h"

namespace CGAL::Solid_reconstruction::internal::annotated {
namespace {

struct Head {
  Place tip;
  std::array<Place, 2> barbs;
  bool is_filled;
};

bool is_head(const Head& head, const Gauge& gauge) {
  const Place a = head.barbs[0] - head.tip;
  const Place b = head.barbs[1] - head.tip;
  const double angle = angle_between(a, b);
  return angle > margin::sharpest_arrow && angle < margin::bluntest_arrow &&
         length(a) > margin::shortest_arrow * gauge.millimetre &&
         length(a) < margin::longest_arrow * gauge.millimetre &&
         std::abs(length(a) - length(b)) <= length(a) / (head.is_filled ? 8 : 64) + gauge.reach();
}

// Some programs fill the two halves apart.
std::vector<Head> filled_heads(const Page& page, const Gauge& gauge) {
  std::vector<Head> heads;
  for (const Places& polygon : page.fills) {
    Places corners;
    for (const Place& place : polygon) {
      if (std::none_of(corners.begin(), corners.end(),
                       [&](const Place& other) { return length(other - place) <= gauge.grid / 2; }))
        corners.push_back(place);
    }
    for (std::size_t i = 0; corners.size() == 3 && i < 3; ++i) {
      const Head head{corners[i], {corners[(i + 1) % 3], corners[(i + 2) % 3]}, true};
      if (!is_head(head, gauge)) continue;
      bool is_half = false;
      for (std::size_t k = 0; k < 4 && !heads.empty() && !is_half; ++k) {
        is_half = length(heads.back().tip - head.tip) +
                      length(heads.back().barbs[k / 2] - head.barbs[k % 2]) <=
                  gauge.grid;
        if (is_half) heads.back().barbs[k / 2] = head.barbs[1 - k % 2];
      }
      if (!is_half) heads.push_back(head);
    }
  }
  return heads;
}

// A sharp corner of a part goes on at its barbs.
void add_open_heads(const Marks& marks, const Gauge& gauge, std::vector<Head>& heads) {
  Places tips;
  for (const Head& head : heads) tips.push_back(head.tip);
  const Place_index filled(tips);
  const auto is_loose = [&](const Head& head) {
    const Box box = box_of({head.tip, head.barbs[0], head.barbs[1]}).widened(gauge.reach());
    return std::none_of(head.barbs.begin(), head.barbs.end(), [&](const Place& barb) {
      return marks.has_any(barb, gauge.grid, [&](std::size_t i) {
        return !box.contains(marks[i].path.at(0)) || !box.contains(marks[i].path.at(1));
      });
    });
  };
  for (std::size_t i = 0; i < marks.size(); ++i) {
    if (!marks[i].path.is_line() || marks[i].size() > margin::longest_arrow * gauge.millimetre)
      continue;
    for (const std::size_t end : {0U, 1U}) {
      const Place tip = marks[i].ends()[end];
      marks.search(tip, gauge.grid, [&](std::size_t k) {
        const std::array ends = marks[k].ends();
        const std::size_t near = length(ends[0] - tip) <= gauge.grid ? 0 : 1;
        const Head head{tip, {marks[i].ends()[1 - end], ends[1 - near]}, false};
        if (k > i && marks[k].path.is_line() && length(ends[near] - tip) <= gauge.grid &&
            is_head(head, gauge) && !filled.nearest(tip, gauge.reach()) && is_loose(head))
          heads.push_back(head);
      });
    }
  }
}

Arrow arrow_of(const Head& head, const Marks& marks, const Gauge& gauge) {
  const Place base = between(head.barbs[0], head.barbs[1], 0.5);
  Arrow arrow{head.tip, unit(head.tip - base), length(head.tip - base)};
  const double width = length(head.barbs[1] - head.barbs[0]) / 2;
  const auto is_within = [&](const Place& place) {
    const double back = dot(head.tip - place, arrow.way);
    return back >= -gauge.reach() && back <= arrow.size + gauge.reach() &&
           length(across(place - head.tip, arrow.way)) <= width * back / arrow.size + gauge.reach();
  };
  marks.search(box_of({head.tip, head.barbs[0], head.barbs[1]}).widened(gauge.reach()),
               [&](std::size_t i) {
                 const Path& path = marks[i].path;
                 const Path::Foot foot = path.foot_of(base);
                 if (path.is_line() && is_within(path.at(0)) && is_within(path.at(1))) {
                   arrow.outline.push_back(i);
                 } else if (foot.distance <= width / 2 &&
                            length(cross(path.tangent(foot.parameter), arrow.way)) <=
                                (path.is_line() ? 1 : 3) * margin::drawn_tangent) {
                   arrow.shafts.push_back(i);
                   if (path.is_line())
                     arrow.way = path.tangent(0) * (dot(path.tangent(0), arrow.way) > 0 ? 1 : -1);
                 }
               });
  return arrow;
}

// The nearest that points the other way along the same line, behind it or before it.
const Arrow* partner_of(const Arrow& arrow, double side, const std::vector<Arrow>& arrows,
                        const Gauge& gauge) {
  std::pair<double, const Arrow*> best(Box::infinity, nullptr);
  for (const Arrow& other : arrows) {
    const double way = side * dot(other.tip - arrow.tip, arrow.way);
    if (way > gauge.reach() && way < best.first &&
        length(arrow.way + other.way) <= margin::drawn_tangent &&
        length(across(other.tip - arrow.tip, arrow.way)) <= gauge.reach() + way / 256)
      best = {way, &other};
  }
  return best.second;
}

}  // namespace

std::vector<Arrow> find_arrows(const Page& page, const Marks& marks, const Gauge& gauge) {
  constexpr std::size_t most_arrows = 4000;
  std::vector<Head> heads = filled_heads(page, gauge);
  add_open_heads(marks, gauge, heads);
  std::vector<Arrow> arrows;
  for (const Head& head : heads) {
    Arrow arrow = arrow_of(head, marks, gauge);
    if ((!arrow.shafts.empty() || head.is_filled) && arrows.size() < most_arrows)
      arrows.push_back(std::move(arrow));
  }
  return arrows;
}

std::vector<Dimension> find_dimensions(const std::vector<Arrow>& arrows,
                                       const std::vector<Label>& labels, const Gauge& gauge) {
  std::vector<std::pair<const Label*, Number>> numbers;
  for (const Label& label : labels) {
    if (const std::optional<Number> number = number_in(label.text))
      numbers.emplace_back(&label, *number);
  }
  std::vector<Dimension> dimensions;
  for (const Arrow& arrow : arrows) {
    for (const double side : {-1, 1}) {
      const Arrow* const other = partner_of(arrow, side, arrows, gauge);
      if (other == nullptr || other < &arrow) continue;
      const Place middle = between(arrow.tip, other->tip, 0.5);
      const double half = length(arrow.tip - middle);
      std::pair<double, std::optional<Dimension>> best(Box::infinity, std::nullopt);
      for (const auto& [label, number] : numbers) {
        const double along = std::abs(dot(label->middle() - middle, arrow.way));
        const double off = length(across(label->middle() - middle, arrow.way));
        const bool is_parallel =
            length(cross(unit(label->end - label->start), arrow.way)) <= margin::drawn_tangent;
        // A number stands on its line, or in a gap of it.
        const bool is_above =
            dot(label->middle() - middle, label->up()) > -label->height * label->height / 16;
        const double cost = along / 4 + off + (is_parallel && !is_above ? label->height : 0);
        if (off > (is_parallel ? 2 * label->height
                               : length(label->end - label->start) / 2 + label->height / 4) ||
            along > half + margin::near_label * gauge.millimetre || cost >= best.first)
          continue;
        best = {cost, Dimension{{arrow.tip, other->tip},
                                number.value,
                                number.rounding,
                                side < 0 && 2 * along < half && (is_above || !is_parallel),
                                number.is_diameter}};
      }
      if (best.second) dimensions.push_back(*best.second);
    }
  }
  return dimensions;
}

}  // namespace CGAL::Solid_reconstruction::internal::annotated
