// SPDX-License-Identifier: GPL-3.0-or-later
#include "sheet/agreement.h"

#include "drawing/tolerances.h"
#include "fitting/Place_index.h"
#include "planar/Levels.h"
#include "planar/polylines.h"
#include "sheet/Adjustment.h"
#include "support/Lists.h"
#include "sweeps/plans/Affine_map.h"

#include <deque>
#include <map>

namespace CGAL::Solid_reconstruction::internal::sheet {
namespace {

using Unknown = Adjustment::Unknown;
using Values = Adjustment::Values;
using Spot = std::array<Unknown, 2>;

// How hard conditions pull, in steps of the grid.
constexpr double must = 40, should = 6, may = 1.5;

Place place_at(const Values& values, std::size_t first) {
  return {{values[first], values[first + 1], 0}};
}

// The coordinates along an axis of space that level lines, corners or centres have.
class Shared_levels {
public:
  Shared_levels() = default;
  Shared_levels(const std::vector<Levels::Value>& values, double grid, Adjustment& adjustment)
      : levels_(values, margin::same_level * grid) {
    std::map<double, std::pair<double, double>> sums;
    for (const auto& [value, weight] : values) {
      sums[levels_.snapped(value)].first += value;
      ++sums[levels_.snapped(value)].second;
    }
    for (const auto& [level, sum] : sums)
      unknowns_[level] = adjustment.add_unknown(sum.first / sum.second, 1);
  }

  std::optional<Unknown> near(double value, double reach) const {
    const std::optional<double> level = levels_.nearest(value, reach);
    return level ? std::optional(unknowns_.at(*level)) : std::nullopt;
  }

  // Of levels that are all but mirror images of one another, about 0.
  void make_symmetric(double grid, Adjustment& adjustment) const {
    for (const auto& [level, unknown] : unknowns_) {
      const std::optional<Unknown> other = near(-level, margin::same_level * grid);
      if (other && *other <= unknown)
        adjustment.require({unknown, *other}, may * grid,
                           [](const Values& x) { return x[0] + x[1]; });
    }
  }

private:
  Levels levels_;
  std::map<double, Unknown> unknowns_;
};

// What the views have in common. They work with coordinates that rise as those of space do.
struct Common {
  void tie(Unknown a, Unknown b, double pull) {
    adjustment.require({a, b}, pull * grid, [](const Values& x) { return x[0] - x[1]; });
  }

  double grid;
  Adjustment adjustment = {};
  Vector<Shared_levels> levels = {};
  Shared_levels radii = {};
};

class View_adjuster {
public:
  View_adjuster(Centred_view& view, Common& common)
      : view_(view),
        common_(common),
        adjustment_(common.adjustment),
        reach_(drawing::tolerance::same_corner * common.grid) {
    for (const std::size_t k : {0U, 1U}) {
      const Place& direction = k == 0 ? view.frame.right : view.frame.up;
      axes_[k] = drawing::axis_of(direction);
      mirror_.rows[k].at[k] = direction[axes_[k]];
    }
    erase_where(view.marks, [&](const Mark& mark) { return mark.size() <= reach_; });
    for (Mark& mark : view.marks) mark.path = mirror_(mark.path);
  }

  void offer_levels(Vector<std::vector<Levels::Value>>& levels,
                    std::vector<Levels::Value>& radii) const {
    for (const Mark& mark : view_.marks) {
      if (const std::optional<Axis> level = level_of(mark))
        levels[axes_[static_cast<std::size_t>(*level)]].push_back(
            {mark.path.at(0.5)[*level], mark.size()});
      // The ends of a chamfer may have no level line.
      for (std::size_t k = 0; k < 4 && mark.path.is_line() && !level_of(mark); ++k)
        levels[axes_[k % 2]].push_back({mark.ends()[k / 2].at[k % 2], -2});
      if (!mark.is_arc() || mark.path.sweep() < 1) continue;
      radii.push_back({mark.path.ellipse().radius(), mark.path.sweep()});
      for (const std::size_t k : {0U, 1U}) {
        if (mark.path.sweep() > 3)
          levels[axes_[k]].push_back({mark.path.ellipse().centre.at[k], -1});
      }
    }
  }

  void add_conditions() {
    add_circles();
    add_corners();
    const Marks marks(view_.marks);
    for (const Corner& corner : corners_) {
      std::vector<std::size_t> near;
      for (const std::size_t end : corner.ends) near.push_back(end / 2);
      marks.search(corner.place, reach_, [&](std::size_t i) { near.push_back(i); });
      sort_unique(near);
      for (const std::size_t i : near) put_on(corner, i);
      add_tangents(corner);
    }
  }

  // Two views along one axis show many corners and circles twice.
  void tie_to(const View_adjuster& other) {
    if (axes_ != other.axes_) return;
    const auto tie = [&](const Spot& a, const Spot& b) {
      for (const std::size_t k : {0U, 1U}) common_.tie(a[k], b[k], should);
    };
    Places places;
    for (const Corner& corner : other.corners_) places.push_back(corner.place);
    const Place_index index(places);
    for (const Corner& corner : corners_) {
      if (const std::optional<std::size_t> twin = index.nearest(corner.place, reach_))
        tie(corner.spot, other.corners_[*twin].spot);
    }
    const Marks marks(other.view_.marks);
    for (const auto& entry : circle_of_) {
      const Path& arc = view_.marks[entry.first].path;
      const Circle& own = circles_[entry.second];
      marks.search(arc.at(0.5), reach_, [&](std::size_t i) {
        if (!marks[i].is_arc()) return;
        const Circle& twin = other.circles_[other.circle_of_.at(i)];
        const auto is_on_twin = [&](double t) {
          return std::abs(length(arc.at(t) - twin.centre) - twin.radius) <= reach_;
        };
        if (!is_on_twin(0) || !is_on_twin(1) || 4 * length(own.centre - twin.centre) > own.radius)
          return;
        tie(own.spot, twin.spot);
        common_.tie(own.size, twin.size, should);
      });
    }
  }

  void finish() {
    std::vector<Mark> adjusted;
    for (std::size_t i = 0; i < view_.marks.size(); ++i) {
      const Path path = adjusted_path(i);
      if (length(path.at(0.5) - path.at(0)) > common_.grid / 4)
        adjusted.push_back({mirror_(path), view_.marks[i].style, view_.marks[i].role});
    }
    view_.marks = std::move(adjusted);
  }

private:
  struct Circle {
    Place centre;
    double radius;
    Spot spot;
    Unknown size;
  };
  struct Corner {
    Place place;
    Spot spot;
    std::vector<std::size_t> ends;  // 2i and 2i + 1 for mark i.
  };

  std::optional<Axis> level_of(const Mark& mark) const {
    return mark.level_axis(1.2 * common_.grid);
  }
  Place value_of(const Spot& spot) const {
    return {{adjustment_[spot[0]], adjustment_[spot[1]], 0}};
  }
  Spot new_spot(const Place& place, double weight) {
    return {adjustment_.add_unknown(place.at[0], weight),
            adjustment_.add_unknown(place.at[1], weight)};
  }

  void tie_to_levels(const Spot& spot, double pull) {
    for (const std::size_t k : {0U, 1U}) {
      if (const auto level = common_.levels[axes_[k]].near(adjustment_[spot[k]],
                                                           margin::same_level * common_.grid))
        common_.tie(spot[k], *level, pull);
    }
  }

  // A short arc does not fix its circle, and takes that of a longer one, or its centre.
  std::size_t circle_for(const Path& arc) {
    const Places places = arc.places();
    const Ellipse& own = arc.ellipse();
    const double doubt =
        reach_ + (arc.sweep() < 3
                      ? std::min(16 * common_.grid / (arc.sweep() * arc.sweep()), own.radius() / 4)
                      : 0);
    std::optional<Circle> concentric;
    for (std::size_t i = 0; i < circles_.size(); ++i) {
      if (length(circles_[i].centre - own.centre) > doubt) continue;
      std::array range{Box::infinity, 0.0};
      for (const Place& place : places)
        range = {std::min(range[0], length(place - circles_[i].centre)),
                 std::max(range[1], length(place - circles_[i].centre))};
      if (std::max(circles_[i].radius - range[0], range[1] - circles_[i].radius) <= reach_)
        return i;
      if (!concentric && range[1] - range[0] <= reach_ * std::min(arc.sweep() / 2, 1.5))
        concentric = {circles_[i].centre, (range[0] + range[1]) / 2, circles_[i].spot, 0};
    }
    constexpr double faint = 1e-3;
    Circle& circle = circles_.emplace_back(
        concentric ? *concentric
                   : Circle{own.centre, own.radius(), new_spot(own.centre, faint), 0});
    circle.size = adjustment_.add_unknown(circle.radius, faint);
    if (!concentric && arc.sweep() > 1) tie_to_levels(circle.spot, arc.sweep() > 3 ? should : may);
    if (const auto size = common_.radii.near(circle.radius, margin::same_level * common_.grid))
      common_.tie(circle.size, *size, may);
    return circles_.size() - 1;
  }

  // Other views have a line where a circle turns back.
  void add_silhouettes(const Circle& circle, const Path& arc) {
    for (const std::size_t k : {0U, 1U}) {
      for (const double side : {-1, 1}) {
        Place place = circle.centre;
        place.at[k] += side * circle.radius;
        const std::optional<Unknown> level = common_.levels[axes_[k]].near(place.at[k], reach_);
        if (level && arc.foot_of(place).distance <= 2 * reach_)
          adjustment_.require({circle.spot[k], circle.size, *level}, should * common_.grid,
                              [side](const Values& x) { return x[0] + side * x[1] - x[2]; });
      }
    }
  }

  void add_circles() {
    std::vector<std::pair<double, std::size_t>> order;
    for (std::size_t i = 0; i < view_.marks.size(); ++i) {
      if (view_.marks[i].is_arc()) order.emplace_back(-view_.marks[i].path.sweep(), i);
    }
    std::sort(order.begin(), order.end());
    for (const auto& entry : order) {
      const Path& arc = view_.marks[entry.second].path;
      circle_of_[entry.second] = circle_for(arc);
      const Circle& circle = circles_[circle_of_[entry.second]];
      for (const double t : {0.15, 0.5, 0.85})
        adjustment_.prefer(
            {circle.spot[0], circle.spot[1], circle.size},
            [place = arc.at(t)](const Values& x) { return length(place - place_at(x, 0)) - x[2]; });
      add_silhouettes(circle, arc);
    }
  }

  // The ends of lines are the more precise, and come first.
  void add_corners() {
    Places ends;
    for (const Mark& mark : view_.marks)
      ends.insert(ends.end(), {mark.path.at(0), mark.path.at(1)});
    const Place_index index(ends);
    corner_of_.assign(ends.size(), ends.size());
    for (const bool of_lines : {true, false}) {
      for (std::size_t end = 0; end < ends.size(); ++end) {
        const Path& path = view_.marks[end / 2].path;
        if (path.is_line() != of_lines || corner_of_[end] != ends.size() || path.is_whole_conic())
          continue;
        Corner& corner = corners_.emplace_back(Corner{ends[end], new_spot(ends[end], 1), {}});
        index.search(ends[end], 1.25 * reach_, [&](std::size_t other, double gap) {
          const Path& own = view_.marks[other / 2].path;
          if (corner_of_[other] != ends.size() || own.is_whole_conic() ||
              (own.is_line() && (gap > reach_ || length(ends[other ^ 1U] - ends[end]) < gap)))
            return;
          corner_of_[other] = corners_.size() - 1;
          corner.ends.push_back(other);
        });
        const bool is_sharp =
            std::all_of(corner.ends.begin(), corner.ends.end(),
                        [&](std::size_t own) { return view_.marks[own / 2].path.is_line(); });
        tie_to_levels(corner.spot, is_sharp ? should : may);
      }
    }
  }

  void put_on(const Corner& corner, std::size_t i) {
    const Mark& mark = view_.marks[i];
    const auto [x, y] = corner.spot;
    const bool is_own = std::any_of(corner.ends.begin(), corner.ends.end(),
                                    [&](std::size_t end) { return end / 2 == i; });
    const double pull = (is_own ? must : should) * common_.grid;
    if (const std::optional<Axis> level = level_of(mark)) {
      const auto k = static_cast<std::size_t>(*level);
      common_.tie(corner.spot[k],
                  *common_.levels[axes_[k]].near(mark.path.at(0.5)[*level], Box::infinity),
                  is_own ? 4 * must : should);
    } else if (mark.is_arc()) {
      const Circle& circle = circles_[circle_of_.at(i)];
      adjustment_.require(
          {x, y, circle.spot[0], circle.spot[1], circle.size}, pull,
          [](const Values& v) { return length(place_at(v, 0) - place_at(v, 2)) - v[4]; });
    } else if (mark.path.is_line() && !is_own && corner_of_[2 * i] != corner_of_[2 * i + 1]) {
      const Spot a = corners_[corner_of_[2 * i]].spot;
      const Spot b = corners_[corner_of_[2 * i + 1]].spot;
      adjustment_.require({x, y, a[0], a[1], b[0], b[1]}, pull, [](const Values& v) {
        return dot(place_at(v, 0) - place_at(v, 2), left_of(unit(place_at(v, 4) - place_at(v, 2))));
      });
    }
  }

  void add_tangents(const Corner& corner) {
    for (const std::size_t end : corner.ends) {
      if (!view_.marks[end / 2].is_arc()) continue;
      const Circle& circle = circles_[circle_of_.at(end / 2)];
      for (const std::size_t other : corner.ends) {
        const Mark& next = view_.marks[other / 2];
        const double lever = std::min(circle.radius, next.size());
        const double sine = std::abs(dot(unit(corner.place - circle.centre),
                                         next.path.tangent(static_cast<double>(other % 2))));
        if (sine > std::min(drawing::tolerance::drawn_tangent / 4 + reach_ / lever,
                            3 * drawing::tolerance::drawn_tangent))
          continue;
        // The spoke is square to a line, or runs through the other centre.
        const bool is_line = next.path.is_line();
        if (is_line ? corner_of_[other] == corner_of_[other ^ 1U]
                    : !next.is_arc() || other >= end ||
                          circles_[circle_of_.at(other / 2)].spot == circle.spot)
          continue;
        const Spot far = is_line ? corners_[corner_of_[other ^ 1U]].spot
                                 : circles_[circle_of_.at(other / 2)].spot;
        adjustment_.require(
            {corner.spot[0], corner.spot[1], circle.spot[0], circle.spot[1], far[0], far[1]},
            should * common_.grid, [is_line, lever](const Values& v) {
              const Place way = unit(place_at(v, 4) - place_at(v, 0));
              return lever *
                     dot(unit(place_at(v, 2) - place_at(v, 0)), is_line ? way : left_of(way));
            });
      }
    }
  }

  Path adjusted_path(std::size_t i) const {
    const Path& path = view_.marks[i].path;
    const bool is_whole = path.is_whole_conic();
    const Place from = is_whole ? path.at(0) : value_of(corners_[corner_of_[2 * i]].spot);
    const Place to = is_whole ? from : value_of(corners_[corner_of_[2 * i + 1]].spot);
    if (path.is_line()) return {from, to};
    if (!view_.marks[i].is_arc()) {
      Places places;
      for (const double t : path.samples())
        places.push_back(path.at(t) + between(from - path.at(0), to - path.at(1), t));
      return path.is_conic() ? path : spline_through(places, common_.grid / 4);
    }
    const Circle& circle = circles_[circle_of_.at(i)];
    const Place centre = value_of(circle.spot);
    const Place first = unit(from - centre) * adjustment_[circle.size];
    const Ellipse ellipse{centre, first,
                          left_of(first) * (path.ellipse().normal()[Axis::z] > 0 ? 1 : -1)};
    const double sweep =
        path.sweep() + std::remainder(ellipse.angle_of(to) - path.sweep(), full_turn);
    return {ellipse, 0, is_whole ? full_turn : std::clamp(sweep, 0.0, full_turn)};
  }

  Centred_view& view_;
  Common& common_;
  Adjustment& adjustment_;
  double reach_;
  std::array<Axis, 2> axes_{};
  sweeps::Affine_map mirror_;
  std::vector<Circle> circles_;
  std::map<std::size_t, std::size_t> circle_of_;  // For each arc.
  std::vector<Corner> corners_;
  std::vector<std::size_t> corner_of_;  // For each end.
};

}  // namespace

void make_agree(std::vector<Centred_view>& views, const std::vector<Span_of_part>& spans,
                const std::vector<double>& diameters, double grid) {
  Common common{grid};
  std::deque<View_adjuster> adjusters;
  Vector<std::vector<Levels::Value>> levels;
  std::vector<Levels::Value> radii;
  for (Centred_view& view : views) adjusters.emplace_back(view, common).offer_levels(levels, radii);
  for (const Axis axis : axes) {
    common.levels[axis] = Shared_levels(levels[axis], grid, common.adjustment);
    common.levels[axis].make_symmetric(grid, common.adjustment);
  }
  common.radii = Shared_levels(radii, grid, common.adjustment);
  for (View_adjuster& adjuster : adjusters) adjuster.add_conditions();
  for (auto own = adjusters.begin(); own != adjusters.end(); ++own) {
    for (auto other = adjusters.begin(); other != own; ++other) own->tie_to(*other);
  }
  for (const Span_of_part& span : spans) {
    const auto low = common.levels[span.axis].near(std::min(span.levels[0], span.levels[1]),
                                                   drawing::tolerance::same_corner * grid);
    const auto high = common.levels[span.axis].near(std::max(span.levels[0], span.levels[1]),
                                                    drawing::tolerance::same_corner * grid);
    if (low && high &&
        std::abs(common.adjustment[*high] - common.adjustment[*low] - span.length) <=
            margin::same_level * grid)
      common.adjustment.require(
          {*low, *high}, should * grid,
          [size = span.length](const Values& x) { return x[1] - x[0] - size; });
  }
  for (const double diameter : diameters) {
    if (const std::optional<Unknown> radius = common.radii.near(diameter / 2, grid))
      common.adjustment.require({*radius}, should * grid,
                                [diameter](const Values& x) { return x[0] - diameter / 2; });
  }
  common.adjustment.solve(margin::root * grid);
  for (View_adjuster& adjuster : adjusters) adjuster.finish();
}

}  // namespace CGAL::Solid_reconstruction::internal::sheet
