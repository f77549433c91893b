// SPDX-License-Identifier: GPL-3.0-or-later
#include "sheet/crosses.h"

#include "views/Camera.h"

#include <algorithm>
#include <tuple>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// What may be a view. Those of the earlier kinds are preferred.
struct Figure : Extent {
  enum Kind { pieces, closed, open };
  Kind kind;
};

struct Candidate : Cross {
  std::size_t count = 1;
  int kinds = 0;  // Their sum.
  bool has_pieces = false;
  Rational area;

  void add(const Figure& figure) {
    kinds += figure.kind == Figure::open ? 1 : 0;
    has_pieces = has_pieces || figure.kind == Figure::pieces;
    area += figure.area();
  }
};

// A part in several pieces has several islands in each view. Two gaps then divide the sheet into
// quarters, of which three hold views that agree in size.
void add_quarters(const std::vector<Extent>& islands, Figure::Kind kind,
                  std::vector<Figure>& figures) {
  constexpr std::size_t most_islands = 40;
  if (islands.size() <= 3 || islands.size() > most_islands) return;
  for (const Extent& left : islands) {
    for (const Extent& lower : islands) {
      const Drawn_point gap{left.high.u, lower.high.v};
      std::array<std::optional<Extent>, 4> quarters;
      bool is_gap = true;
      for (const Extent& island : islands) {
        is_gap = is_gap && (island.low.u > gap.u) == (island.high.u > gap.u) &&
                 (island.low.v > gap.v) == (island.high.v > gap.v);
        std::optional<Extent>& quarter =
            quarters[(island.low.u > gap.u ? 1U : 0U) + (island.low.v > gap.v ? 2U : 0U)];
        quarter = quarter.value_or(island);
        quarter->add(island);
      }
      for (std::size_t i = 0; is_gap && i < 4; ++i) {
        const auto &front = quarters[i], &beside = quarters[i ^ 1U], &over = quarters[i ^ 2U];
        if (!front || !beside || !over || quarters[i ^ 3U] ||
            !are_alike(front->width(), over->width()) ||
            !are_alike(front->height(), beside->height()) ||
            !are_alike(beside->width(), over->height()))
          continue;
        for (const Extent& view : {*front, *beside, *over}) figures.push_back({view, kind});
      }
    }
  }
}

std::vector<Figure> find_figures(const std::vector<Drawn_line>& sheet, const Rational& slack,
                                 const Options& options) {
  std::vector<Figure> all;
  Island_finder finder(sheet, slack, options);
  std::vector<std::vector<std::vector<Extent>>> readings{finder.islands(Loose_lines::none),
                                                         finder.islands(Loose_lines::all)};
  if (readings[0] != readings[1])
    readings.insert(readings.begin() + 1, finder.islands(Loose_lines::level));
  for (const std::vector<std::vector<Extent>>& levels : readings) {
    const bool closed_only = &levels == readings.data();
    for (const std::vector<Extent>& islands : levels) {
      for (const Extent& island : islands)
        all.push_back({island, closed_only ? Figure::closed : Figure::open});
      if (closed_only) add_quarters(islands, Figure::pieces, all);
    }
  }
  // A view that lacks lines may have fallen apart. Its loose pieces are in no closed figure.
  if (readings[0].empty() || readings[0][0].size() < 3)
    add_quarters(finder.pieces(Loose_lines::level), Figure::open, all);
  std::vector<Figure> distinct;
  for (const Figure& figure : all) {
    if (std::find(distinct.begin(), distinct.end(), figure) == distinct.end())
      distinct.push_back(figure);
  }
  return distinct;
}

struct Neighbour {
  Cross::Place place;
  Rational depth, distance;
  const Figure* figure;
};

// The nearest first.
std::vector<Neighbour> find_neighbours(const Extent& front, const std::vector<Figure>& figures) {
  std::vector<Neighbour> found;
  for (const Figure& other : figures) {
    if (overlap(front, other)) continue;
    const Drawn_point shift{other.low.u - front.low.u, other.low.v - front.low.v};
    if (are_alike(other.width(), front.width()) && 2 * abs(shift.u) < front.width()) {
      found.push_back(
          {shift.v > 0 ? Cross::above : Cross::below, other.height(), abs(shift.v), &other});
    } else if (are_alike(other.height(), front.height()) && 2 * abs(shift.v) < front.height()) {
      found.push_back(
          {shift.u > 0 ? Cross::right : Cross::left, other.width(), abs(shift.u), &other});
    }
  }
  std::stable_sort(found.begin(), found.end(),
                   [](const Neighbour& a, const Neighbour& b) { return a.distance < b.distance; });
  return found;
}

// It has the size of the front, and is in one row with that, beyond a side view.
void add_rear(Candidate& cross, const std::vector<Figure>& figures) {
  for (const Cross::Place place : {Cross::right, Cross::left}) {
    if (!cross.neighbours[place]) continue;
    for (const Neighbour& other : find_neighbours(*cross.neighbours[place], figures)) {
      if (cross.rear || other.place != place || !are_alike(other.depth, cross.front.width()))
        continue;
      cross.rear = *other.figure;
      cross.add(*other.figure);
      ++cross.count;
    }
  }
}

// One for each depth that the neighbours give the part. Of two views alone, the front is the left
// one, and the lower one unless the layout is first-angle.
void add_candidates(const Figure& front, const std::vector<Figure>& figures,
                    std::optional<Projection_angle> angle, std::vector<Candidate>& candidates) {
  const std::vector<Neighbour> neighbours = find_neighbours(front, figures);
  std::vector<Rational> depths;
  for (const Neighbour& first : neighbours) {
    const auto is_its_depth = [&](const Rational& depth) { return are_alike(depth, first.depth); };
    if (std::any_of(depths.begin(), depths.end(), is_its_depth)) continue;
    depths.push_back(first.depth);
    Candidate cross;
    cross.front = front;
    cross.add(front);
    for (const Neighbour& other : neighbours) {
      if (cross.neighbours[other.place] || !is_its_depth(other.depth)) continue;
      cross.neighbours[other.place] = *other.figure;
      cross.add(*other.figure);
      ++cross.count;
    }
    add_rear(cross, figures);
    const bool is_backward =
        cross.neighbours[Cross::left] ||
        cross.neighbours[angle == Projection_angle::first ? Cross::above : Cross::below];
    if (cross.count > (is_backward ? 2U : 1U)) candidates.push_back(cross);
  }
}

bool meets(const Cross& cross, const Extent& extent) {
  const std::vector<Extent> views = cross.views();
  return std::any_of(views.begin(), views.end(),
                     [&](const Extent& view) { return overlap(view, extent); });
}

// Holes in rows and columns line up as views do.
void drop_patterns(std::vector<Candidate>& candidates) {
  const auto is_pattern_in = [](const Candidate& inner, const Candidate& outer) {
    const std::vector<Extent> figures = inner.views();
    const std::vector<Extent> views = outer.views();
    return std::any_of(views.begin(), views.end(), [&](const Extent& view) {
      const auto within = std::count_if(figures.begin(), figures.end(), [&](const Extent& figure) {
        return view.contains(figure.low, 0) && view.contains(figure.high, 0) &&
               (outer.count > 2 || (are_alike(figure.width(), inner.front.width()) &&
                                    are_alike(figure.height(), inner.front.height())));
      });
      return static_cast<std::size_t>(within) >= (outer.count > 2 ? 2 : figures.size());
    });
  };
  std::stable_sort(candidates.begin(), candidates.end(),
                   [](const Candidate& a, const Candidate& b) { return a.area > b.area; });
  std::vector<Candidate> kept;
  for (Candidate& candidate : candidates) {
    if (std::none_of(kept.begin(), kept.end(),
                     [&](const Candidate& outer) { return is_pattern_in(candidate, outer); }))
      kept.push_back(std::move(candidate));
  }
  candidates = std::move(kept);
}

// To drop a view because a gap or a dimension has changed its size would give wrong solids.
void require_no_view_left_out(const Cross& cross, const std::vector<Figure>& figures) {
  const auto& at = cross.neighbours;
  const bool has_column = at[Cross::above] || at[Cross::below];
  if (has_column && (at[Cross::right] || at[Cross::left])) return;
  const Extent& front = cross.front;
  const Rational depth = has_column ? cross.views()[1].height() : cross.views()[1].width();
  const auto is_near = [](const Rational& a, const Rational& b) {
    return a <= 2 * b && b <= 2 * a;
  };
  for (const Figure& other : figures) {
    const Rational shared =
        has_column ? std::min(front.high.v, other.high.v) - std::max(front.low.v, other.low.v)
                   : std::min(front.high.u, other.high.u) - std::max(front.low.u, other.low.u);
    const Rational size = has_column ? front.height() : front.width();
    const Rational own_size = has_column ? other.height() : other.width();
    const Rational own_depth = has_column ? other.width() : other.height();
    if (meets(cross, other) || 2 * shared < size || !is_near(own_size, size) ||
        !is_near(own_depth, depth))
      continue;
    const std::string why = are_alike(own_size, size)
                                ? "the views around " + to_string(flat(front.low)) +
                                      " give the part a depth of both " + to_decimal(depth) +
                                      " and " + to_decimal(own_depth)
                                : "the figure at " + to_string(flat(other.low)) +
                                      " is in line with the front view, but measures " +
                                      to_decimal(own_size) + " where that has " + to_decimal(size);
    throw Layout_error(why +
                       "; if dimensions or other lines touch them, leave those out with --layer");
  }
}

}  // namespace

std::vector<Extent> Cross::views() const {
  std::vector<Extent> all{front};
  for (const std::optional<Extent>& view : neighbours) {
    if (view) all.push_back(*view);
  }
  if (rear) all.push_back(*rear);
  return all;
}

bool are_alike(const Rational& a, const Rational& b) { return abs(a - b) * 500 <= std::max(a, b); }

std::vector<Cross> find_crosses(const std::vector<Drawn_line>& sheet,
                                std::optional<Projection_angle> angle, const Rational& slack,
                                const Options& options) {
  const std::vector<Figure> figures = find_figures(sheet, slack, options);
  std::vector<Candidate> candidates;
  for (const Figure& front : figures) add_candidates(front, figures, angle, candidates);
  // Letters line up too, but are small; three rarely do.
  const Rational sheet_area = extent_of(sheet).area();
  candidates.erase(std::remove_if(candidates.begin(), candidates.end(),
                                  [&](const Candidate& cross) {
                                    return cross.area * (cross.count > 2 ? 2000 : 200) < sheet_area;
                                  }),
                   candidates.end());
  drop_patterns(candidates);
  if (candidates.empty()) {
    throw Layout_error(
        "no two views of the same width or height were found in line; if dimensions or other lines "
        "touch them, leave those out with --layer, or give a file for each view, with --view; one "
        "view of a plate needs --thickness");
  }
  std::stable_sort(candidates.begin(), candidates.end(),
                   [](const Candidate& a, const Candidate& b) {
                     return std::tie(b.count, a.kinds, b.area) < std::tie(a.count, b.kinds, a.area);
                   });
  const Candidate& best = candidates[0];
  require_no_view_left_out(best, figures);

  constexpr std::size_t most = 4;
  std::vector<Cross> crosses;
  for (const Candidate& other : candidates) {
    const std::vector<Extent> views = other.views();
    const bool is_apart = std::none_of(views.begin(), views.end(),
                                       [&](const Extent& view) { return meets(best, view); });
    if (is_apart &&
        (other.count == best.count ? 100 * other.area >= best.area : other.area > 20 * best.area)) {
      throw Layout_error("it has more than one set of views, with fronts at " +
                             to_string(flat(best.front.low)) + " and " +
                             to_string(flat(other.front.low)) +
                             "; choose one with --layer, or give a file for each view",
                         true);
    }
    if (crosses.size() < most && other.count == best.count && other.has_pieces == best.has_pieces &&
        overlap(other.front, best.front))
      crosses.push_back(other);
  }
  return crosses;
}

}  // namespace CGAL::Solid_reconstruction::internal
