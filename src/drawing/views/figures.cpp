// SPDX-License-Identifier: GPL-3.0-or-later
#include "drawing/views/figures.h"

#include "drawing/views/revolved.h"
#include "drawing/views/shortcuts.h"
#include "planar/polylines.h"

#include "drawing/views/breaks.h"
#include "support/Lists.h"

namespace CGAL::Solid_reconstruction::internal::drawing {
namespace {

class Figure_finder {
public:
  explicit Figure_finder(Sheet& sheet) : sheet_(sheet), marks_(sheet.marks), gauge_(sheet.gauge) {}

  std::vector<int> run() && {
    const Island_finder finder(sheet_);
    std::vector<Island> open = finder.islands(Loose_lines::all);
    take_furniture(open);
    island_of_.assign(marks_.size(), nullptr);
    for (const Island& island : open) {
      for (const std::size_t i : island.marks) island_of_[i] = &island;
    }
    std::vector<Island> closed = finder.islands(Loose_lines::none);
    erase_where(closed, [&](const Island& own) { return island_of_[own.marks[0]] == nullptr; });
    // Once the annotation is known, what is left is the part, loose or not.
    const bool is_cleaned = !sheet_.dimensions.empty() || sheet_.page.is_paper;
    for (Island& own :
         outermost(sheet_.dimensions.empty() ? open : join_broken(open, sheet_), gauge_)) {
      if (!own.breaks.empty()) trim_to_outline(own);
      add(own, is_cleaned ? 0 : 1, false);
    }
    if (is_cleaned) {
      for (const Island& own : outermost(closed, gauge_)) add(own, 1, true);
    } else {
      const std::vector<Island> level = finder.islands(Loose_lines::level);
      for (const auto& [islands, doubt] :
           {std::pair(&std::as_const(closed), 0), {&level, 1}, {&open, 1}})
        add_levels(*islands, doubt, 0);
    }
    take_revolved_sections(sheet_);
    doubts_.resize(sheet_.views.size());
    return std::move(doubts_);
  }

private:
  bool is_dimensioned(const Island& island) const {
    const Box box = island.box.widened(tolerance::extension_gap * gauge_.millimetre);
    return std::any_of(sheet_.dimensions.begin(), sheet_.dimensions.end(),
                       [&](const Dimension& own) { return box.contains(own.ends[1]); }) ||
           std::any_of(sheet_.callouts.begin(), sheet_.callouts.end(),
                       [&](const Callout& own) { return own.circle && box.contains(*own.tip); });
  }

  // A title block, a list of parts, or a frame of tolerances. A plate may have words on it too, but
  // has no cells.
  bool is_table(const Island& island) const {
    const auto words =
        std::count_if(sheet_.texts.begin(), sheet_.texts.end(),
                      [&](const Text& text) { return island.box.contains(text.label.middle()); });
    const bool is_strip =
        extent_of(island.box)[Axis::y] < 2.5 * tolerance::least_view * gauge_.millimetre;
    return words >= (is_strip ? 1 : 3) &&
           (island.marks.size() > 4 || sheet_.page.is_paper ||
            (is_strip && sheet_.has_annotation)) &&
           std::all_of(island.marks.begin(), island.marks.end(),
                       [&](std::size_t i) { return marks_[i].level_axis(gauge_.reach); }) &&
           !is_dimensioned(island);
  }

  // It has dimensions within it that measure some other figure from end to end, and none of its
  // own.
  bool is_frame(const Island& island, const std::vector<Island>& all) const {
    const Box inner = island.box.widened(-tolerance::extension_gap * gauge_.millimetre);
    bool has_view = false;
    for (const Dimension& own : sheet_.dimensions) {
      if (distance_to(island.box, own.ends[1]) > 0) continue;
      if (!island.box.contains(own.at) || !is_inside(own.ends[0], inner) ||
          !is_inside(own.ends[1], inner))
        return false;
      has_view =
          has_view ||
          (own.kind == Dimension_kind::linear &&
           std::any_of(all.begin(), all.end(), [&](const Island& other) {
             return &other != &island && holds(island.box, other.box) &&
                    std::abs(std::abs(dot(extent_of(other.box), own.way)) -
                             std::abs(dot(own.ends[1] - own.ends[0], own.way))) <= 2 * gauge_.reach;
           }));
    }
    return has_view && is_rectangular(island, sheet_);
  }

  static bool is_inside(const Place& place, const Box& box) { return distance_to(box, place) == 0; }

  void take_furniture(std::vector<Island>& islands) {
    constexpr std::size_t most_checked = 300;
    for (std::size_t i = 0; i < std::min(islands.size(), most_checked); ++i) {
      if (!is_table(islands[i]) && !is_frame(islands[i], islands)) continue;
      for (const std::size_t mark : islands[i].marks) marks_[mark].role = Role::annotation;
    }
    erase_where(islands,
                [&](const Island& own) { return marks_[own.marks[0]].role == Role::annotation; });
  }

  // The lines that show a break reach beyond the part, and may be dashed.
  void trim_to_outline(Island& island) {
    const double room = tolerance::extension_gap * gauge_.millimetre;
    marks_.search(island.box, [&](std::size_t i) {
      const Box& box = marks_.box_of(i);
      const auto shows = [&](const Break& gap) {
        return box.low[gap.axis] >= gap.from - room && box.high[gap.axis] <= gap.to + room &&
               marks_[i].level_axis(gauge_.reach) != other_axis(gap.axis);
      };
      if (marks_[i].is_edge() && std::any_of(island.breaks.begin(), island.breaks.end(), shows))
        marks_[i].role = Role::annotation;
    });
    island.box = {};
    for (const std::size_t i : island.marks) {
      if (marks_[i].is_edge()) island.box.add(marks_.box_of(i));
    }
  }

  // A rectangle around other figures may be a view, or a border or a frame.
  void add_levels(const std::vector<Island>& islands, int doubt, std::size_t depth) {
    constexpr std::size_t deepest = 3, most_frames = 6, most_inner = 16;
    const std::vector<Island> outer = outermost(islands, gauge_);
    for (std::size_t i = 0; i < outer.size() && (depth == 0 || i < most_inner); ++i)
      add(outer[i], doubt, true);
    add_quarters(outer, doubt);
    for (std::size_t i = 0; i < std::min(outer.size(), most_frames) && depth < deepest; ++i) {
      std::vector<Island> inner;
      std::copy_if(islands.begin(), islands.end(), std::back_inserter(inner),
                   [&](const Island& own) { return holds(outer[i].box, own.box); });
      if (inner.size() < 2 || !is_rectangular(inner[0], sheet_)) continue;
      inner.erase(inner.begin());
      add_levels(inner, doubt, depth + 1);
    }
  }

  // A part in several pieces has several islands in each view. Two gaps then divide the sheet into
  // quarters, of which three hold views that agree in size.
  void add_quarters(const std::vector<Island>& islands, int doubt) {
    constexpr std::size_t most_islands = 40;
    if (islands.size() <= 3 || islands.size() > most_islands) return;
    const auto are_alike = [](double a, double b) {
      return std::abs(a - b) <= tolerance::same_size * std::max(a, b);
    };
    for (const Island& left : islands) {
      for (const Island& lower : islands) {
        const Place gap = xy(left.box.high.at[0], lower.box.high.at[1]);
        std::array<Box, 4> quarters;
        bool is_gap = true;
        for (const Island& own : islands) {
          const Box& box = own.box;
          const bool is_right = box.low.at[0] > gap.at[0], is_above = box.low.at[1] > gap.at[1];
          is_gap = is_gap && is_right == (box.high.at[0] > gap.at[0]) &&
                   is_above == (box.high.at[1] > gap.at[1]);
          quarters[(is_right ? 1U : 0U) + (is_above ? 2U : 0U)].add(box);
        }
        for (std::size_t i = 0; is_gap && i < 4; ++i) {
          const Place front = extent_of(quarters[i]), beside = extent_of(quarters[i ^ 1U]),
                      over = extent_of(quarters[i ^ 2U]);
          if (std::isfinite(quarters[i ^ 3U].low.at[0]) || !are_alike(front.at[0], over.at[0]) ||
              !are_alike(front.at[1], beside.at[1]) || !are_alike(beside.at[0], over.at[1]))
            continue;
          for (const std::size_t k : {i, i ^ 1U, i ^ 2U}) add({quarters[k], {}}, doubt, true);
        }
      }
    }
  }

  // A symbol may stand in the box of a view, but outside its outline. Nothing is then in its way to
  // two sides, or to one if it is small.
  bool is_beside(std::size_t own, const Island& island) const {
    constexpr double largest_symbol = 12;  // millimetres
    const auto is_of_outline = [&](std::size_t i) {
      return std::binary_search(island.marks.begin(), island.marks.end(), i) &&
             island_of_[i] != nullptr && 4 * diagonal(island_of_[i]->box) > diagonal(island.box);
    };
    const double size = island_of_[own] == nullptr
                            ? Box::infinity
                            : diagonal(island_of_[own]->box) / gauge_.millimetre;
    if ((size > 3 * largest_symbol && !std::isinf(size) &&
         4 * size * gauge_.millimetre < diagonal(island.box)) ||
        sheet_.dimensions.empty() || !island.breaks.empty() || island.marks.empty() ||
        marks_[own].role != Role::visible || is_of_outline(own))
      return false;
    const Place middle = marks_[own].path.at(margin::generic_share);
    int free_ways = 0;
    for (const Place& way : {xy(1, 0), xy(-1, 0), xy(0, 1), xy(0, -1)}) {
      bool is_free = true;
      marks_.search(
          box_of({middle, middle + way * diagonal(island.box)}).widened(gauge_.reach),
          [&](std::size_t i) {
            const Places places =
                is_free && is_of_outline(i) ? polyline_of(marks_[i].path, gauge_.reach) : Places();
            for (std::size_t k = 1; k < places.size(); ++k) {
              const auto [low, high] =
                  std::minmax({wedge(way, places[k - 1] - middle), wedge(way, places[k] - middle)});
              is_free = is_free && !(low <= gauge_.reach && high >= -gauge_.reach &&
                                     std::max(dot(places[k - 1] - middle, way),
                                              dot(places[k] - middle, way)) > -gauge_.reach);
            }
          });
      free_ways += is_free ? 1 : 0;
    }
    const bool is_small = size < largest_symbol && marks_[own].path.is_line();
    return free_ways >= (is_small ? 1 : 2);
  }

  // It has all lines in its box, but those of another island that only reaches into it.
  void add(Island island, int doubt, bool is_alternative) {
    std::sort(island.marks.begin(), island.marks.end());
    constexpr std::size_t most_figures = 200;
    const Box& box = island.box;
    const Place extent = extent_of(box);
    const double least = sheet_.page.is_paper || !sheet_.texts.empty()
                             ? tolerance::least_view * gauge_.millimetre
                             : 0;
    if (!(diagonal(box) >= least) || std::min(extent.at[0], extent.at[1]) <= gauge_.reach) return;
    for (std::size_t i = 0; i < sheet_.views.size(); ++i) {
      if (!holds(sheet_.views[i].box, box, gauge_.grid) ||
          !holds(box, sheet_.views[i].box, gauge_.grid))
        continue;
      doubts_[i] = std::min(doubts_[i], doubt);
      return;
    }
    if (sheet_.views.size() == most_figures) return;
    Drawn_view& view = sheet_.views.emplace_back(Drawn_view{box});
    view.is_alternative = is_alternative;
    view.breaks = island.breaks.empty() ? marked_breaks(box, sheet_) : island.breaks;
    view.mirrors = marked_mirrors(box, sheet_);
    doubts_.push_back(doubt);
    marks_.search(box.widened(3 * gauge_.reach), [&](std::size_t i) {
      const Role role = marks_[i].role;
      const double slack =
          3 * gauge_.reach +
          (marks_[i].path.is_line() ? 0 : margin::like_curves * diagonal(marks_.box_of(i)));
      const bool is_foreign = island_of_[i] != nullptr &&
                              !box.contains(island_of_[i]->box.centre()) &&
                              !holds(island_of_[i]->box, box);
      if ((marks_[i].is_edge() || role == Role::thin || role == Role::hatching) &&
          holds(box, marks_.box_of(i), slack) && !is_foreign && !is_beside(i, island))
        view.marks.push_back(i);
    });
    std::sort(view.marks.begin(), view.marks.end());
    view.is_hatched =
        std::any_of(view.marks.begin(), view.marks.end(),
                    [&](std::size_t i) { return marks_[i].role == Role::hatching; }) ||
        std::any_of(sheet_.page.hatched.begin(), sheet_.page.hatched.end(),
                    [&](const Places& polygon) {
                      return holds(box, box_of(polygon), 20 * gauge_.reach) &&
                             14 * diagonal(box_of(polygon)) > diagonal(box);
                    });
  }

  Sheet& sheet_;
  Marks& marks_;
  const Gauge& gauge_;
  std::vector<const Island*> island_of_;  // For each mark.
  std::vector<int> doubts_;
};

}  // namespace

std::vector<int> find_figures(Sheet& sheet) { return Figure_finder(sheet).run(); }

}  // namespace CGAL::Solid_reconstruction::internal::drawing
