// SPDX-License-Identifier: GPL-3.0-or-later
#include "drawing/views/islands.h"

#include "support/Disjoint_sets.h"

#include <map>

namespace CGAL::Solid_reconstruction::internal::drawing {

// Without annotation, a view may lack visible lines, and hidden ones hold it together.
Island_finder::Island_finder(const Sheet& sheet)
    : sheet_(sheet), is_line_(sheet.marks.size()), touched_(2 * sheet.marks.size()) {
  constexpr std::size_t enough = 12;
  const Marks& marks = sheet.marks;
  for (std::size_t i = 0; i < marks.size(); ++i)
    is_line_[i] = marks[i].role == Role::visible ||
                  (marks[i].role == Role::hidden && !sheet.has_annotation && !sheet.page.is_paper);
  const double reach = (sheet.page.is_paper ? 2 : 1) * sheet.gauge.reach;
  for (std::size_t end = 0; end < touched_.size(); ++end) {
    const std::size_t own = end / 2;
    if (!is_line_[own]) continue;
    const std::array ends = marks[own].ends();
    std::vector<std::size_t>& touched = touched_[end];
    if (length(ends[1] - ends[0]) <= reach) touched.push_back(own);
    // Many lines may lie on one another, and any few of them will do.
    const Box box = Box{ends[end % 2], ends[end % 2]}.widened(reach);
    marks.search(box, [&](std::size_t i) {
      const bool is_repeat = marks[i].path.is_line() && marks[own].path.is_line() &&
                             holds(marks.box_of(own), marks.box_of(i), reach) &&
                             holds(marks.box_of(i), marks.box_of(own), reach) &&
                             marks[own].size() > 2 * reach &&
                             marks[i].path.foot_of(ends[1 - end % 2]).distance <= reach;
      if (i != own && is_line_[i] && !is_repeat &&
          (touched.size() < enough || marks[i].role == Role::visible) &&
          marks[i].path.foot_of(ends[end % 2]).distance <= reach)
        touched.push_back(i);
    });
  }
}

// A line that overshoots its corners is still held by the lines that end on it.
std::vector<bool> Island_finder::without_loose_lines(Loose_lines loose) const {
  constexpr std::size_t most_rounds = 30;
  const Marks& marks = sheet_.marks;
  std::vector<bool> is_kept = is_line_;
  bool is_changed = loose != Loose_lines::all;
  for (std::size_t round = 0; is_changed && round < most_rounds; ++round) {
    is_changed = false;
    for (std::size_t end = 0; end < touched_.size(); ++end) {
      const bool is_spared =
          loose == Loose_lines::level &&
          (!marks[end / 2].path.is_line() || marks[end / 2].level_axis(sheet_.gauge.reach));
      if (!is_kept[end / 2] || is_spared ||
          std::any_of(touched_[end].begin(), touched_[end].end(),
                      [&](std::size_t i) { return is_kept[i]; }))
        continue;
      is_kept[end / 2] = false;
      is_changed = true;
    }
  }
  return is_kept;
}

std::vector<Island> Island_finder::islands(Loose_lines loose) const {
  const std::vector<bool> is_kept = without_loose_lines(loose);
  Disjoint_sets<std::size_t> sets(is_kept.size());
  for (std::size_t end = 0; end < touched_.size(); ++end) {
    for (const std::size_t i : touched_[end]) {
      if (is_kept[end / 2] && is_kept[i]) sets.unite(end / 2, i);
    }
  }
  std::map<std::size_t, Island> by_first;
  for (std::size_t i = 0; i < is_kept.size(); ++i) {
    if (!is_kept[i]) continue;
    Island& island = by_first[sets.find(i)];
    island.box.add(sheet_.marks.box_of(i));
    island.marks.push_back(i);
  }
  std::vector<Island> all;
  all.reserve(by_first.size());
  for (auto& entry : by_first) all.push_back(std::move(entry.second));
  std::stable_sort(all.begin(), all.end(), [](const Island& a, const Island& b) {
    return area_of(a.box) > area_of(b.box);
  });
  return all;
}

std::vector<Island> outermost(std::vector<Island> islands, const Gauge& gauge) {
  constexpr std::size_t most = 400;  // Lettering can make thousands of small ones.
  std::vector<Island> outer;
  for (Island& own : islands) {
    const auto holder = std::find_if(outer.begin(), outer.end(), [&](const Island& other) {
      return holds(other.box, own.box, 2 * gauge.reach) ||
             (other.box.contains(own.box.centre()) &&
              holds(other.box, own.box, diagonal(other.box) / 100));
    });
    if (holder != outer.end()) {
      holder->marks.insert(holder->marks.end(), own.marks.begin(), own.marks.end());
      holder->box.add(own.box);
    } else if (outer.size() < most) {
      outer.push_back(std::move(own));
    }
  }
  return outer;
}

bool is_rectangular(const Island& island, const Sheet& sheet) {
  std::array<double, 4> drawn{};
  for (const std::size_t i : island.marks) {
    const Mark& mark = sheet.marks[i];
    const std::optional<Axis> axis = mark.level_axis(sheet.gauge.reach);
    for (std::size_t side = 0; axis && side < 2; ++side) {
      if (std::abs((mark.path.at(0) - (side == 0 ? island.box.low : island.box.high))[*axis]) <=
          2 * sheet.gauge.reach)
        drawn.at(2 * static_cast<std::size_t>(*axis) + side) +=
            mark.size() / extent_of(island.box)[other_axis(*axis)];
    }
  }
  return *std::min_element(drawn.begin(), drawn.end()) > 0.9;
}

}  // namespace CGAL::Solid_reconstruction::internal::drawing
