// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/layout.h"

#include "support/Monitor.h"
#include "views/Camera.h"
#include "views/islands.h"

#include <CGAL/Solid_reconstruction/from_views.h>

#include <algorithm>
#include <array>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// Lines touch if they are within one part in so many of the sheet; likewise sizes are the same.
constexpr int touching = 20'000;
constexpr int same_size = 500;

bool are_alike(const Rational& a, const Rational& b) {
  return abs(a - b) * same_size <= std::max(a, b);
}

Rational slack_for(const std::vector<Drawn_line>& lines, const Options& options) {
  const Extent extent = extent_of(lines);
  return std::max(Rational(std::max(extent.width(), extent.height()) / touching),
                  Rational(options.tolerance.value_or(0)));
}

// The part lies in the first octant, and touches its three planes.
void add_view(Layout& layout, Side side, const Extent& extent, const std::vector<Drawn_line>& lines,
              const Rational& slack) {
  View view{to_string(side), projection_from(side), {}};
  const auto is_reversed = [](const Point& direction) {
    return direction.x + direction.y + direction.z < 0;
  };
  view.projection.offset = {is_reversed(view.projection.right) ? extent.high.u : extent.low.u,
                            is_reversed(view.projection.up) ? extent.high.v : extent.low.v};
  std::copy_if(lines.begin(), lines.end(), std::back_inserter(view.lines),
               [&](const Drawn_line& line) {
                 return extent.contains(line.from, slack) && extent.contains(line.to, slack);
               });
  layout.lines_left_out -= std::min(layout.lines_left_out, view.lines.size());
  layout.description += (layout.views.views.empty() ? "" : ", ") + view.name;
  layout.views.views.push_back(std::move(view));
}

bool has_solid_as_drawn(const Layout& layout, const Options& options) {
  const Solutions solutions = from_views(layout.views, options);
  if (solutions.status() == Status::stopped) throw Stopped();
  return !solutions.empty() && !solutions.relaxation().line_types_ignored &&
         !solutions.relaxation().flat_edges;
}

// A front view with those in line with it.
struct Cross {
  enum Place : std::size_t { above, below, right, left };

  Extent front;
  std::array<std::optional<Extent>, 4> neighbours;

  std::pair<std::ptrdiff_t, Rational> merit() const {
    Rational area = front.area();
    for (const std::optional<Extent>& view : neighbours) area += view ? view->area() : 0;
    return {std::count_if(neighbours.begin(), neighbours.end(),
                          [](const auto& view) { return view.has_value(); }),
            area};
  }
};

Cross cross_around(const Extent& front, const std::vector<Extent>& islands) {
  Cross cross{front, {}};
  const auto shift_of = [&](const Extent& e) {
    return Drawn_point{e.low.u - front.low.u, e.low.v - front.low.v};
  };
  for (const Extent& other : islands) {
    const Drawn_point shift = shift_of(other);
    const bool is_in_column =
        are_alike(other.width(), front.width()) && 2 * abs(shift.u) < front.width() && shift.v != 0;
    const bool is_in_row = are_alike(other.height(), front.height()) &&
                           2 * abs(shift.v) < front.height() && shift.u != 0;
    if (!is_in_column && !is_in_row) continue;
    std::optional<Extent>& place =
        cross.neighbours[is_in_column ? (shift.v > 0 ? Cross::above : Cross::below)
                                      : (shift.u > 0 ? Cross::right : Cross::left)];
    if (!place || abs(shift.u) + abs(shift.v) < abs(shift_of(*place).u) + abs(shift_of(*place).v))
      place = other;
  }
  return cross;
}

// Of two views alone, the front is the left one, and the lower one unless the layout is
// first-angle.
std::optional<Cross> best_cross(const std::vector<Extent>& islands,
                                std::optional<Projection_angle> angle) {
  std::vector<Cross> crosses;
  for (const Extent& front : islands) {
    const Cross cross = cross_around(front, islands);
    const bool is_backward =
        cross.neighbours[Cross::left] ||
        cross.neighbours[angle == Projection_angle::first ? Cross::above : Cross::below];
    if (cross.merit().first > (is_backward ? 1 : 0)) crosses.push_back(cross);
  }
  if (crosses.empty()) return std::nullopt;
  const auto best = std::max_element(
      crosses.begin(), crosses.end(),
      [](const Cross& a, const Cross& b) { return a.merit().second < b.merit().second; });
  // Lettering and title blocks line up too, but are small.
  if (10 * best->merit().second < islands[0].area()) return std::nullopt;
  const auto is_used = [&](const Extent& e) {
    return e.low == best->front.low ||
           std::any_of(best->neighbours.begin(), best->neighbours.end(),
                       [&](const auto& view) { return view && view->low == e.low; });
  };
  for (const Cross& other : crosses) {
    if (is_used(other.front) || 2 * other.merit().second < best->merit().second ||
        other.merit().first < best->merit().first)
      continue;
    throw Layout_error("it has more than one set of views, with fronts at " +
                       to_string(flat(best->front.low)) + " and " +
                       to_string(flat(other.front.low)) +
                       "; choose one with --layer, or give a file for each view");
  }
  return *best;
}

void require_one_depth(const Cross& cross) {
  std::optional<Rational> depth;
  for (std::size_t place = 0; place < cross.neighbours.size(); ++place) {
    if (!cross.neighbours[place]) continue;
    const Rational own =
        place < Cross::right ? cross.neighbours[place]->height() : cross.neighbours[place]->width();
    if (depth && !are_alike(*depth, own)) {
      throw Layout_error("the views around " + to_string(flat(cross.front.low)) +
                         " give the part a depth of both " + to_decimal(*depth) + " and " +
                         to_decimal(own) +
                         "; if dimensions or other lines touch them, leave those out with --layer");
    }
    depth = own;
  }
}

Layout layout_of(const Cross& cross, Projection_angle angle, const std::vector<Drawn_line>& lines,
                 const Rational& slack) {
  constexpr std::array<Side, 4> in_third_angle{Side::top, Side::bottom, Side::right, Side::left};
  const bool is_first = angle == Projection_angle::first;
  Layout layout{
      {}, is_first ? "read in first-angle layout: " : "read in third-angle layout: ", lines.size()};
  add_view(layout, Side::front, cross.front, lines, slack);
  for (std::size_t place = 0; place < cross.neighbours.size(); ++place) {
    if (cross.neighbours[place])
      add_view(layout, in_third_angle[is_first ? place ^ 1U : place], *cross.neighbours[place],
               lines, slack);
  }
  return layout;
}

bool have_one_size(const std::vector<Extent>& extents, const std::vector<Side>& sides) {
  std::array<std::optional<Rational>, 3> sizes;
  const auto agrees = [&](const Point& direction, const Rational& own) {
    std::optional<Rational>& size = sizes[direction.x != 0 ? 0 : direction.y != 0 ? 1 : 2];
    return are_alike(std::exchange(size, own).value_or(own), own);
  };
  for (std::size_t i = 0; i < sides.size(); ++i) {
    if (!agrees(projection_from(sides[i]).right, extents[i].width()) ||
        !agrees(projection_from(sides[i]).up, extents[i].height()))
      return false;
  }
  return true;
}

}  // namespace

// The two angles give mirror images, which only the line types tell apart. If those allow both, the
// custom of drawing the top view, not the bottom one, decides.
Layout find_layout(const std::vector<Drawn_line>& sheet, std::optional<Projection_angle> angle,
                   const Options& options) {
  const Rational slack = slack_for(sheet, options);
  std::optional<Cross> cross;
  for (const bool closed_only : {true, false}) {
    if (cross) break;
    for (const std::vector<Extent>& islands : find_islands(sheet, closed_only, slack)) {
      if (!cross) cross = best_cross(islands, angle);
    }
  }
  if (!cross) {
    throw Layout_error(
        "no two views of the same width or height were found in line; if dimensions or other lines "
        "touch them, leave those out with --layer, or give a file for each view, with --view");
  }
  require_one_depth(*cross);
  if (angle) return layout_of(*cross, *angle, sheet, slack);
  const bool looks_first = cross->neighbours[Cross::below] && !cross->neighbours[Cross::above];
  Layout usual = layout_of(*cross, looks_first ? Projection_angle::first : Projection_angle::third,
                           sheet, slack);
  if (!has_solid_as_drawn(usual, options)) {
    Layout other = layout_of(
        *cross, looks_first ? Projection_angle::third : Projection_angle::first, sheet, slack);
    other.description += " (the line types allow no other)";
    if (has_solid_as_drawn(other, options)) return other;
  }
  usual.description += " (--angle overrides that; the other gives the mirror image)";
  return usual;
}

// A view is all of its sheet, or its largest figure, or that within a border: the same for all.
Layout find_layout(const std::vector<std::vector<Drawn_line>>& sheets,
                   const std::vector<Side>& sides, const Options& options) {
  std::vector<std::vector<Extent>> choices;
  std::size_t most_choices = 0;
  std::size_t lines = 0;
  std::string sizes;
  for (std::size_t i = 0; i < sheets.size(); ++i) {
    std::vector<Extent>& own = choices.emplace_back(1, extent_of(sheets[i]));
    for (const std::vector<Extent>& islands :
         find_islands(sheets[i], true, slack_for(sheets[i], options)))
      own.push_back(islands[0]);
    most_choices = std::max(most_choices, own.size());
    lines += sheets[i].size();
    sizes += (i == 0 ? "" : ", ") + to_string(sides[i]) + " " + to_decimal(own[0].width()) +
             " by " + to_decimal(own[0].height());
  }
  std::vector<Layout> layouts;
  for (std::size_t level = 0; level < most_choices; ++level) {
    std::vector<Extent> extents;
    extents.reserve(choices.size());
    for (const std::vector<Extent>& own : choices)
      extents.push_back(own[std::min(level, own.size() - 1)]);
    if (!have_one_size(extents, sides)) continue;
    Layout layout{{}, "read as the views ", lines};
    for (std::size_t i = 0; i < sheets.size(); ++i)
      add_view(layout, sides[i], extents[i], sheets[i], slack_for(sheets[i], options));
    if (layouts.empty() || layouts.back().lines_left_out != layout.lines_left_out)
      layouts.push_back(std::move(layout));
  }
  if (layouts.empty())
    throw Layout_error("the views are not of one part: " + sizes +
                       "; say which is which with --view, or leave lines out with --layer");
  const auto fitting = std::find_if(layouts.begin(), layouts.end(), [&](const Layout& layout) {
    return layouts.size() == 1 || has_solid_as_drawn(layout, options);
  });
  return fitting != layouts.end() ? *fitting : layouts[0];
}

std::vector<Drawn_point> arrange(const Views& views) {
  std::vector<Extent> extents;
  for (const View& view : views.views)
    extents.push_back(view.lines.empty() ? Extent{} : extent_of(view.lines));
  for (const Section& section : views.sections) {
    const std::vector<Drawn_line> outline = outline_of(section);
    extents.push_back(outline.empty() ? Extent{} : extent_of(outline));
  }
  Rational gap = 0;
  bool are_apart = true;
  for (std::size_t i = 0; i < extents.size(); ++i) {
    gap = std::max({gap, Rational(extents[i].width() / 4), Rational(extents[i].height() / 4)});
    for (std::size_t j = 0; j < i; ++j)
      are_apart = are_apart && !overlap(extents[i], extents[j]) &&
                  views.views[0].projection.offset != Drawn_point{};
  }
  std::vector<Drawn_point> shifts(extents.size());
  Rational right_end = 0;
  const auto is_from = [&](std::size_t i, Side side) {
    return i < views.views.size() && !views.views[i].detail &&
           views.views[i].projection.right == projection_from(side).right &&
           views.views[i].projection.up == projection_from(side).up;
  };
  for (std::size_t i = 0; i < extents.size() && !are_apart; ++i) {
    const bool goes_above = i == 1 && is_from(0, Side::front) && is_from(1, Side::top);
    shifts[i] = goes_above
                    ? Drawn_point{-extents[i].low.u, extents[0].height() + gap - extents[i].low.v}
                    : Drawn_point{right_end - extents[i].low.u, -extents[i].low.v};
    if (!goes_above) right_end += extents[i].width() + gap;
  }
  return shifts;
}

}  // namespace CGAL::Solid_reconstruction::internal
