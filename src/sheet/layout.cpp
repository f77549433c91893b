// SPDX-License-Identifier: GPL-3.0-or-later
#include "sheet/layout.h"

#include "fitting/conversions.h"
#include "sheet/islands.h"
#include "support/Monitor.h"
#include "views/Camera.h"
#include "views/Drawing.h"
#include "views/attempt.h"
#include "views/curved_views.h"

#include <algorithm>
#include <array>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// Lines touch if they are within one part in so many of the sheet.
constexpr int touching = 20'000;

Rational slack_for(const std::vector<Drawn_line>& lines, const Options& options) {
  const Extent extent = extent_of(lines);
  return std::max(Rational(std::max(extent.width(), extent.height()) / touching),
                  Rational(options.tolerance.value_or(0)));
}

// The part lies in the first octant, and touches its three planes.
void add_view(Layout& layout, Side side, const Extent& extent, const Sheet& sheet,
              const Rational& slack) {
  View view{to_string(side), projection_from(side), {}};
  const auto is_reversed = [](const Point& direction) {
    return direction.x + direction.y + direction.z < 0;
  };
  view.projection.offset = {is_reversed(view.projection.right) ? extent.high.u : extent.low.u,
                            is_reversed(view.projection.up) ? extent.high.v : extent.low.v};
  std::copy_if(sheet.curves.begin(), sheet.curves.end(), std::back_inserter(view.curves),
               [&](const Drawn_curve& drawn) {
                 const Box box = Curve_evaluator(drawn.curve).box();
                 return extent.contains({box.low.at[0], box.low.at[1]}, slack) &&
                        extent.contains({box.high.at[0], box.high.at[1]}, slack);
               });
  std::copy_if(sheet.lines.begin(), sheet.lines.end(), std::back_inserter(view.lines),
               [&](const Drawn_line& line) {
                 return extent.contains(line.from, slack) && extent.contains(line.to, slack);
               });
  layout.lines_left_out -= std::min(layout.lines_left_out, view.lines.size() + view.curves.size());
  layout.description += (layout.views.views.empty() ? "" : ", ") + view.name;
  layout.views.views.push_back(std::move(view));
}

Layout layout_of(const Cross& cross, Projection_angle angle, const Sheet& sheet,
                 const Rational& slack) {
  constexpr std::array<Side, 4> in_third_angle{Side::top, Side::bottom, Side::right, Side::left};
  const bool is_first = angle == Projection_angle::first;
  Layout layout{
      {}, is_first ? "read in first-angle layout: " : "read in third-angle layout: ", sheet.size()};
  add_view(layout, Side::front, cross.front, sheet, slack);
  for (std::size_t place = 0; place < cross.neighbours.size(); ++place) {
    if (cross.neighbours[place])
      add_view(layout, in_third_angle[is_first ? place ^ 1U : place], *cross.neighbours[place],
               sheet, slack);
  }
  return layout;
}

// The two angles give mirror images, which only the line types tell apart. If those allow both, the
// custom of drawing the top view, not the bottom one, decides.
std::vector<Layout> layouts_of(const Cross& cross, std::optional<Projection_angle> angle,
                               const Sheet& sheet, const Rational& slack) {
  if (angle) return {layout_of(cross, *angle, sheet, slack)};
  std::vector<Layout> both{layout_of(cross, Projection_angle::third, sheet, slack),
                           layout_of(cross, Projection_angle::first, sheet, slack)};
  if (cross.neighbours[Cross::below] && !cross.neighbours[Cross::above])
    std::swap(both[0], both[1]);
  both[0].description += " (--angle overrides that; the other gives the mirror image)";
  both[1].description += " (the line types allow no other)";
  return both;
}

// Each layout is another input, and has a budget of its own.
Layout first_with_solid(const std::vector<Layout>& layouts, const Layout& otherwise,
                        const Options& options) {
  std::vector<Attempt_record> trace;
  const auto found = std::find_if(layouts.begin(), layouts.end(), [&](const Layout& layout) {
    if (layouts.size() == 1) return true;
    Driver driver(options, size_of(layout.views));
    const bool has_solid = has_solid_as_drawn(layout.views, options, driver);
    for (Attempt_record record : driver.trace()) {
      record.assumptions.insert(0, "layout " + std::to_string(&layout - layouts.data() + 1) + ", ");
      trace.push_back(std::move(record));
    }
    return has_solid;
  });
  Layout chosen = found != layouts.end() ? *found : otherwise;
  chosen.attempts = std::move(trace);
  return chosen;
}

// The extents may be fewer than the sides.
bool have_one_size(const std::vector<Extent>& extents, const std::vector<Side>& sides) {
  std::array<std::optional<Rational>, 3> sizes;
  const auto agrees = [&](const Point& direction, const Rational& own) {
    std::optional<Rational>& size = sizes[direction.x != 0 ? 0 : direction.y != 0 ? 1 : 2];
    return are_alike(std::exchange(size, own).value_or(own), own);
  };
  for (std::size_t i = 0; i < extents.size(); ++i) {
    if (!agrees(projection_from(sides[i]).right, extents[i].width()) ||
        !agrees(projection_from(sides[i]).up, extents[i].height()))
      return false;
  }
  return true;
}

// All of the sheet, and the two largest figures within each border.
std::vector<Extent> places_for_a_view(const std::vector<Drawn_line>& sheet,
                                      const Options& options) {
  const Rational slack = slack_for(sheet, options);
  std::vector<Extent> places{extent_of(sheet)};
  for (const std::vector<Extent>& islands : find_islands(sheet, true, slack, options)) {
    for (std::size_t i = 0; i < std::min<std::size_t>(islands.size(), 2); ++i) {
      if (std::find(places.begin(), places.end(), islands[i]) == places.end())
        places.push_back(islands[i]);
    }
  }
  return places;
}

}  // namespace

Sheet::Sheet(std::vector<Drawn_line> straight, std::vector<Drawn_curve> curved)
    : lines(std::move(straight)),
      curves(std::move(curved)),
      outline(straightened(View{"", projection_from(Side::top), lines, {}, curves}, std::nullopt)
                  .lines) {}

Layout find_layout(const Sheet& sheet, std::optional<Projection_angle> angle,
                   const Options& options) {
  const Rational slack = slack_for(sheet.outline, options);
  std::vector<Layout> layouts;
  for (const Cross& cross : find_crosses(sheet.outline, angle, slack, options)) {
    for (Layout& layout : layouts_of(cross, angle, sheet, slack))
      layouts.push_back(std::move(layout));
  }
  return first_with_solid(layouts, layouts[0], options);
}

Layout find_layout(const std::vector<Sheet>& sheets, const std::vector<Side>& sides,
                   const Options& options) {
  constexpr std::size_t most_choices = 16;
  std::vector<std::vector<Extent>> choices(1);
  std::size_t lines = 0;
  std::string sizes;
  for (std::size_t i = 0; i < sheets.size(); ++i) {
    const std::vector<Extent> places = places_for_a_view(sheets[i].outline, options);
    for (const std::vector<Extent>& choice : std::exchange(choices, {})) {
      for (const Extent& place : places) {
        std::vector<Extent> longer = choice;
        longer.push_back(place);
        if (choices.size() < most_choices && have_one_size(longer, sides))
          choices.push_back(std::move(longer));
      }
    }
    lines += sheets[i].size();
    sizes += (i == 0 ? "" : ", ") + to_string(sides[i]) + " " + to_decimal(places[0].width()) +
             " by " + to_decimal(places[0].height());
  }
  if (choices.empty())
    throw Layout_error("the views are not of one part: " + sizes +
                       "; say which is which with --view, or leave lines out with --layer");

  // What is at the same place on every sheet is likely a border or a title block.
  const auto is_furniture = [](const std::vector<Extent>& choice) {
    return std::equal(choice.begin() + 1, choice.end(), choice.begin());
  };
  if (!std::all_of(choices.begin(), choices.end(), is_furniture))
    choices.erase(std::remove_if(choices.begin() + 1, choices.end(), is_furniture), choices.end());
  std::vector<Layout> layouts;
  for (const std::vector<Extent>& choice : choices) {
    Layout& layout = layouts.emplace_back(Layout{{}, "read as the views ", lines});
    for (std::size_t i = 0; i < sheets.size(); ++i)
      add_view(layout, sides[i], choice[i], sheets[i], slack_for(sheets[i].outline, options));
  }
  const bool has_borders =
      layouts.size() > 1 && is_furniture(choices[0]) && 2 * layouts[1].lines_left_out < lines;
  return first_with_solid(layouts, layouts[has_borders ? 1 : 0], options);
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
