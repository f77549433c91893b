// SPDX-License-Identifier: GPL-3.0-or-later
#include "drawing/views/breaks.h"

#include "support/Disjoint_sets.h"
#include "support/Lists.h"

#include <map>

#include "drawing/dimensions/scales.h"

namespace CGAL::Solid_reconstruction::internal::drawing {
namespace {

// At a break, a line of the part ends in the air, on a wave, or on a line that runs on past it.
bool is_cut_off(std::size_t own, const Place& end, const Sheet& sheet) {
  const Marks& marks = sheet.marks;
  return !marks.has_any(end, sheet.gauge.reach, [&](std::size_t i) {
    const Mark& other = marks[i];
    const bool is_corner = std::min(length(other.path.at(0) - end),
                                    length(other.path.at(1) - end)) <= 2 * sheet.gauge.reach;
    const bool is_along =
        other.level_axis(sheet.gauge.reach) == marks[own].level_axis(sheet.gauge.reach);
    return i != own && other.role == Role::visible && is_corner && !is_along &&
           other.path.kind() != Path::Kind::spline;
  });
}

// The end of an outer line of an island, where that is cut off.
struct Stump {
  std::size_t island;
  Axis axis;
  double side;  // To which it points.
  Place at;
};

void add_stumps(std::size_t index, const Island& island, Axis axis, double side, const Sheet& sheet,
                std::vector<Stump>& stumps) {
  const Axis across = other_axis(axis);
  const double face = side > 0 ? island.box.high[axis] : island.box.low[axis];
  std::vector<std::pair<Place, std::size_t>> ends;
  for (const std::size_t i : island.marks) {
    const Place end = side > 0 ? sheet.marks.box_of(i).high : sheet.marks.box_of(i).low;
    if (sheet.marks[i].level_axis(sheet.gauge.reach) == across &&
        sheet.marks[i].size() > tolerance::widest_gap * sheet.gauge.millimetre &&
        std::abs(end[axis] - face) <= tolerance::widest_break * sheet.gauge.millimetre)
      ends.emplace_back(end, i);
  }
  for (std::size_t k = 0; k < std::min<std::size_t>(ends.size(), 2); ++k) {
    const auto rank = [&](const Place& end) {
      return (k == 0 ? -1 : 1) * end[across] + side * end[axis] / 50;
    };
    const auto outer = std::max_element(
        ends.begin(), ends.end(),
        [&](const auto& a, const auto& b) { return rank(a.first) < rank(b.first); });
    if (is_cut_off(outer->second, outer->first, sheet))
      stumps.push_back({index, axis, side, outer->first});
  }
}

// Pairs that are in line and face one another, each in its order along the axis.
std::vector<std::array<Stump, 2>> facing_stumps(const std::vector<Island>& islands,
                                                const Sheet& sheet) {
  constexpr std::size_t most_stumps = 2000;
  std::vector<Stump> stumps;
  for (std::size_t i = 0; i < islands.size() && stumps.size() < most_stumps; ++i) {
    for (const Axis axis : plane_axes) {
      for (const double side : {-1, 1}) add_stumps(i, islands[i], axis, side, sheet, stumps);
    }
  }
  std::vector<std::array<Stump, 2>> pairs;
  for (const Stump& own : stumps) {
    std::pair<double, const Stump*> best(tolerance::widest_break * sheet.gauge.millimetre, nullptr);
    for (const Stump& other : stumps) {
      const Place step = other.at - own.at;
      if (own.side > other.side && own.axis == other.axis && own.island != other.island &&
          step[own.axis] > 0 && step[own.axis] <= best.first &&
          std::abs(step[other_axis(own.axis)]) <= 2 * sheet.gauge.reach)
        best = {step[own.axis], &other};
    }
    if (best.second != nullptr) pairs.push_back({own, *best.second});
  }
  return pairs;
}

// Each takes two gaps that are side by side.
std::vector<Break> breaks_among(std::vector<std::array<Stump, 2>> gaps, const Gauge& gauge) {
  const auto start = [](const std::array<Stump, 2>& gap) {
    return std::pair(gap[0].axis, gap[0].at[gap[0].axis]);
  };
  std::sort(gaps.begin(), gaps.end(),
            [&](const auto& a, const auto& b) { return start(a) < start(b); });
  const auto are_beside = [&](const auto& a, const auto& b) {
    return a[0].axis == b[0].axis &&
           start(b).second < a[1].at[a[1].axis] + tolerance::extension_gap * gauge.millimetre;
  };
  std::vector<Break> breaks;
  for_each_run(gaps, are_beside, [&](const auto& run) {
    Box box;
    for (const auto& [from, to] : run) box.add(box_of({from.at, to.at}));
    const Axis axis = run[0][0].axis;
    if (extent_of(box)[other_axis(axis)] > 4 * gauge.reach)
      breaks.push_back({axis, box.low[axis], box.high[axis]});
  });
  return breaks;
}

// Two levels of a view, and how far apart they would be if it were not broken.
struct True_span {
  Axis axis;
  double from, to, length;
};

// The origin of a table is at a corner of the view, if some row lies as far from that as it says.
void add_table_spans(std::size_t index, const Sheet& sheet, std::vector<True_span>& spans) {
  const Drawn_view& view = sheet.views[index];
  std::vector<const Callout*> rows;
  for (const Callout& own : sheet.callouts) {
    if (own.position && own.circle && own.view == index) rows.push_back(&own);
  }
  for (const Axis axis : plane_axes) {
    for (const Callout* a : rows) {
      const double from = a->circle->centre[axis], written = (*a->position)[axis] * view.scale;
      if (std::abs(from - view.box.low[axis] - written) <= 2 * sheet.gauge.reach)
        spans.push_back({axis, view.box.low[axis], from, written});
      for (const Callout* b : rows) {
        if (b->circle->centre[axis] > from)
          spans.push_back({axis, from, b->circle->centre[axis],
                           std::abs((*b->position)[axis] * view.scale - written)});
      }
    }
  }
}

// A span across several open breaks is shared out only if nothing is drawn between them.
bool settle(const True_span& span, bool may_share, Drawn_view& view, const Sheet& sheet) {
  std::vector<Break*> open;
  double missing = span.length - (span.to - span.from);
  for (Break& gap : view.breaks) {
    const double middle = (gap.from + gap.to) / 2;
    if (gap.axis != span.axis || middle < span.from || middle > span.to) continue;
    missing -= gap.missing.value_or(0);
    if (!gap.missing) open.push_back(&gap);
  }
  if (open.empty() || missing < open[0]->from - open[0]->to || (open.size() > 1 && !may_share))
    return false;
  const auto is_feature = [&](std::size_t i) {
    const Mark& mark = sheet.marks[i];
    const double level = sheet.marks.box_of(i).centre()[span.axis];
    return mark.is_edge() && (mark.is_arc() || mark.level_axis(sheet.gauge.reach) == span.axis) &&
           level > open[0]->to && level < open.back()->from;
  };
  if (std::any_of(view.marks.begin(), view.marks.end(), is_feature)) return false;
  for (Break* gap : open) gap->missing = missing / static_cast<double>(open.size());
  return true;
}

// Views that are in line are broken at the same places.
void share_breaks(Sheet& sheet) {
  for (const Drawn_view& known : sheet.views) {
    for (const Break& gap : known.breaks) {
      for (Drawn_view& view : sheet.views) {
        for (Break& own : view.breaks) {
          if (!own.missing && own.axis == gap.axis && own.from < gap.to && gap.from < own.to)
            own.missing = gap.missing;
        }
      }
    }
  }
}

}  // namespace

std::vector<Island> join_broken(std::vector<Island> islands, const Sheet& sheet) {
  const std::vector<std::array<Stump, 2>> gaps = facing_stumps(islands, sheet);
  Disjoint_sets<std::size_t> sets(islands.size());
  for (const auto& [from, to] : gaps) sets.unite(from.island, to.island);
  std::map<std::size_t, std::vector<std::array<Stump, 2>>> by_view;
  for (const std::array<Stump, 2>& gap : gaps) by_view[sets.find(gap[0].island)].push_back(gap);
  for (const auto& [first, own] : by_view) islands[first].breaks = breaks_among(own, sheet.gauge);
  for (std::size_t i = 0; i < islands.size(); ++i) {
    Island& whole = islands[sets.find(i)];
    if (&whole == &islands[i] || whole.breaks.empty()) continue;
    whole.box.add(islands[i].box);
    for (const std::size_t mark : std::exchange(islands[i].marks, {})) whole.marks.push_back(mark);
  }
  erase_where(islands, [](const Island& own) { return own.marks.empty(); });
  std::stable_sort(islands.begin(), islands.end(), [](const Island& a, const Island& b) {
    return area_of(a.box) > area_of(b.box);
  });
  return islands;
}

std::vector<Break> marked_breaks(const Box& view, const Sheet& sheet) {
  const Marks& marks = sheet.marks;
  const Gauge& gauge = sheet.gauge;
  std::vector<Break> breaks;
  for (const Axis axis : plane_axes) {
    const Axis across = other_axis(axis);
    std::vector<double> levels;
    marks.search(view, [&](std::size_t i) {
      const Box& line = marks.box_of(i);
      const auto is_kink = [&](std::size_t k) {
        return marks[k].style == marks[i].style && marks[k].path.is_line() &&
               !marks[k].level_axis(gauge.reach) &&
               std::min(length(marks[k].path.at(0) - line.low),
                        length(marks[k].path.at(1) - line.low)) <= gauge.reach;
      };
      if (marks[i].role == Role::thin && marks[i].level_axis(gauge.reach) == axis &&
          line.high[across] > view.high[across] + gauge.reach && view.contains(line.low) &&
          marks.has_any(line.low, gauge.reach, is_kink))
        levels.push_back(line.low[axis]);
    });
    std::sort(levels.begin(), levels.end());
    for (std::size_t i = 1; i < levels.size(); i += 2) {
      if (levels[i] - levels[i - 1] <= tolerance::widest_break * gauge.millimetre)
        breaks.push_back({axis, levels[i - 1], levels[i]});
    }
  }
  return breaks;
}

void measure_breaks(Sheet& sheet) {
  std::vector<std::vector<True_span>> spans(sheet.views.size());
  for (const Dimension& own : sheet.dimensions) {
    const Axis axis = std::abs(own.way[Axis::x]) > std::abs(own.way[Axis::y]) ? Axis::x : Axis::y;
    if (own.view && own.note.length)
      spans[*own.view].push_back({axis, std::min(own.ends[0][axis], own.ends[1][axis]),
                                  std::max(own.ends[0][axis], own.ends[1][axis]),
                                  own.note.length->value * sheet.views[*own.view].scale});
  }
  for (std::size_t i = 0; i < sheet.views.size(); ++i) {
    if (!sheet.views[i].breaks.empty()) add_table_spans(i, sheet, spans[i]);
  }
  for (const bool may_share : {false, true}) {
    for (bool is_changed = true; is_changed;) {
      is_changed = false;
      for (std::size_t i = 0; i < sheet.views.size(); ++i) {
        for (const True_span& span : spans[i]) {
          if (!settle(span, may_share, sheet.views[i], sheet)) continue;
          is_changed = true;
          share_breaks(sheet);
        }
      }
    }
  }
}

}  // namespace CGAL::Solid_reconstruction::internal::drawing
