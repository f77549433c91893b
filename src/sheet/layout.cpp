// SPDX-License-Identifier: GPL-3.0-or-later
#include "sheet/layout.h"

#include "fitting/Curve_evaluator.h"
#include "fitting/conversions.h"
#include "sheet/islands.h"
#include "support/Monitor.h"
#include "views/Camera.h"
#include "views/Drawing.h"
#include "views/attempt.h"
#include "views/misfit.h"
#include "views/straightened.h"

#include <algorithm>
#include <array>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// The same layouts, with any half section as a full one, and then with the hatching ignored.
std::vector<Layout> with_other_cuts(std::vector<Layout> layouts) {
  for (const bool keeps_cut : {true, false}) {
    for (std::size_t i = 0, count = layouts.size(); i < count; ++i) {
      Layout other = layouts[i];
      bool is_changed = false;
      for (View& view : other.views.views) {
        if (!view.cut || view.cut->window.has_value() != keeps_cut) continue;
        is_changed = true;
        keeps_cut ? view.cut->window.reset() : view.cut.reset();
      }
      if (is_changed) layouts.push_back(std::move(other));
    }
  }
  return layouts;
}

Layout layout_of(const Cross& cross, Projection_angle angle, const Sheet& sheet,
                 const Rational& slack) {
  constexpr std::array<Side, 4> in_third_angle{Side::top, Side::bottom, Side::right, Side::left};
  const bool is_first = angle == Projection_angle::first;
  Layout layout{
      {}, is_first ? "read in first-angle layout: " : "read in third-angle layout: ", sheet.size()};
  layout.angle = angle;
  layout.add_view(Side::front, cross.front, sheet, slack);
  for (std::size_t place = 0; place < cross.neighbours.size(); ++place) {
    if (cross.neighbours[place])
      layout.add_view(in_third_angle[is_first ? place ^ 1U : place], *cross.neighbours[place],
                      sheet, slack);
  }
  if (cross.rear) layout.add_view(Side::back, *cross.rear, sheet, slack);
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
  for (const std::vector<Extent>& islands :
       Island_finder(sheet, slack, options).islands(Loose_lines::none)) {
    for (std::size_t i = 0; i < std::min<std::size_t>(islands.size(), 2); ++i) {
      if (std::find(places.begin(), places.end(), islands[i]) == places.end())
        places.push_back(islands[i]);
    }
  }
  return places;
}

Extent box_of(const Curve& curve) {
  const Box box = Curve_evaluator(curve).box();
  return {{box.low.at[0], box.low.at[1]}, {box.high.at[0], box.high.at[1]}};
}

// The extent of a figure is that of chords, whose ends were welded. So arcs, level lines and
// corners may lie a little beyond it. Splines and loose ends are not precise enough to count.
Extent true_extent(const Extent& figure, const View& view) {
  Extent whole = figure;
  const auto add = [&](const Drawn_point& point) { whole.add({point, point}); };
  for (const Drawn_curve& drawn : view.curves) {
    if (!std::holds_alternative<Arc>(drawn.curve.shape)) continue;
    const Extent own = box_of(drawn.curve);
    for (const Drawn_point& corner : {own.low, own.high}) {
      if (!figure.contains(corner, margin::circle * own.width())) add(corner);
    }
  }
  for (const Drawn_line& line : view.lines) {
    if (line.from.u == line.to.u) add({line.from.u, figure.low.v});
    if (line.from.v == line.to.v) add({figure.low.u, line.from.v});
  }
  for (const Drawn_line& line : view.lines) {
    for (const Drawn_point& end : {line.from, line.to}) {
      const auto turns_there = [&](const Drawn_line& other) {
        return (other.from == end || other.to == end) &&
               (other.to.u - other.from.u) * (line.to.v - line.from.v) !=
                   (other.to.v - other.from.v) * (line.to.u - line.from.u);
      };
      if (!whole.contains(end, 0) && std::any_of(view.lines.begin(), view.lines.end(), turns_there))
        add(end);
    }
  }
  return whole;
}

}  // namespace

// Hatching that keeps to one side of the middle of a symmetric view makes a half section.
std::optional<Cut> cut_of(const Extent& extent, const Sheet& sheet, const Rational& slack) {
  constexpr int least_share = 200;  // An arrowhead or a dot covers less than one part in so many.
  Cut cut;
  std::optional<Extent> covered;
  for (const std::vector<Drawn_point>& polygon : sheet.hatched) {
    const auto is_within = [&](const Drawn_point& corner) {
      return extent.contains(corner, 20 * slack);
    };
    if (!std::all_of(polygon.begin(), polygon.end(), is_within)) continue;
    cut.hatched.push_back(polygon);
    for (const Drawn_point& corner : polygon)
      (covered ? *covered : covered.emplace(Extent{corner, corner})).add({corner, corner});
  }
  if (!covered || covered->area() * least_share < extent.area()) return std::nullopt;
  const Drawn_point middle{(extent.low.u + extent.high.u) / 2, (extent.low.v + extent.high.v) / 2};
  const Drawn_point low{extent.low.u - extent.width(), extent.low.v - extent.height()};
  const Drawn_point high{extent.high.u + extent.width(), extent.high.v + extent.height()};
  for (const Extent& half : {Extent{low, {middle.u, high.v}}, Extent{{middle.u, low.v}, high},
                             Extent{low, {high.u, middle.v}}, Extent{{low.u, middle.v}, high}}) {
    if (half.contains(covered->low, slack) && half.contains(covered->high, slack))
      cut.window = {half.low, half.high};
  }
  return cut;
}

// Each layout is another input, and has a budget of its own. The first that has a solid is taken.
// If none has, the usual one stays unless another fits far better.
Layout best_of(const std::vector<Layout>& given, std::size_t usual, const Options& options) {
  const bool is_annotated = given[0].views.views[0].annotated.has_value();
  const std::vector<Layout> layouts = given[0].has_cutting_line ? given : with_other_cuts(given);
  std::vector<Attempt_record> trace;
  std::vector<double> misfits;
  while (layouts.size() > 1 && misfits.size() < layouts.size() &&
         (misfits.empty() || misfits.back() > 0)) {
    const Views& views = layouts[misfits.size()].views;
    Driver driver(options, size_of(views));
    misfits.push_back(misfit_of(views, options, driver));
    for (Attempt_record record : driver.trace()) {
      record.assumptions.insert(0, "layout " + std::to_string(misfits.size()) + ", ");
      trace.push_back(std::move(record));
    }
  }
  misfits.resize(layouts.size(), 1);
  const auto best = std::min_element(misfits.begin(), misfits.end());
  constexpr double fair = 0.1;
  const bool is_better = *best == 0 || (*best < (is_annotated ? 2 : 1) * fair &&
                                        (is_annotated ? 1.15 : 3) * *best < misfits[usual]);
  Layout chosen = layouts[is_better ? static_cast<std::size_t>(best - misfits.begin()) : usual];
  chosen.attempts = std::move(trace);
  if (layouts.size() > 1) chosen.misfit = is_better ? *best : misfits[usual];
  for (const View& view : chosen.views.views) {
    if (view.cut && view.name.rfind("section", 0) != 0)
      chosen.description +=
          "; the " + view.name + " view is a " + (view.cut->window ? "half section" : "section");
  }
  return chosen;
}

double misfit_of(const Layout& layout, const Options& options) {
  Driver driver(options, size_of(layout.views));
  return misfit_of(layout.views, options, driver);
}

Rational slack_for(const std::vector<Drawn_line>& lines, const Options& options) {
  constexpr int touching = 20'000;  // One part in so many of the sheet.
  const Extent extent = extent_of(lines);
  return std::max(Rational(std::max(extent.width(), extent.height()) / touching),
                  Rational(options.tolerance.value_or(0)));
}

void Layout::add_view(Side side, const Extent& extent, const Sheet& sheet, const Rational& slack) {
  View view{to_string(side), projection_from(side), {}};
  for (const Drawn_curve& drawn : sheet.curves) {
    const Extent own = box_of(drawn.curve);
    const Rational reach = slack + margin::sketch_junction * (own.width() + own.height());
    if (extent.contains(own.low, reach) && extent.contains(own.high, reach))
      view.curves.push_back(drawn);
  }
  std::copy_if(sheet.lines.begin(), sheet.lines.end(), std::back_inserter(view.lines),
               [&](const Drawn_line& line) {
                 return extent.contains(line.from, 3 * slack) &&
                        extent.contains(line.to, 3 * slack);
               });
  const Extent whole = true_extent(extent, view);
  const auto is_reversed = [](const Point& direction) {
    return direction.x + direction.y + direction.z < 0;
  };
  view.projection.offset = {is_reversed(view.projection.right) ? whole.high.u : whole.low.u,
                            is_reversed(view.projection.up) ? whole.high.v : whole.low.v};
  lines_left_out -= std::min(lines_left_out, view.lines.size() + view.curves.size());
  description += (views.views.empty() ? "" : ", ") + view.name;
  view.cut = cut_of(extent, sheet, slack);
  views.views.push_back(std::move(view));
}

bool Layout::has_section() const {
  return std::any_of(views.views.begin(), views.views.end(),
                     [](const View& view) { return view.cut; });
}

Sheet::Sheet(std::vector<Drawn_line> straight, std::vector<Drawn_curve> curved)
    : lines(std::move(straight)),
      curves(std::move(curved)),
      outline(straightened(View{"", projection_from(Side::top), lines, {}, curves}, Box::infinity)
                  .lines) {}

Layout find_layout(const Sheet& sheet, std::optional<Projection_angle> angle,
                   const Options& options) {
  const Rational slack = slack_for(sheet.outline, options);
  std::vector<Layout> layouts;
  if (std::optional<Layout> layout = turned_layout(sheet, options)) return std::move(*layout);
  for (const Cross& cross : find_crosses(sheet.outline, angle, slack, options)) {
    for (Layout& layout : layouts_of(cross, angle, sheet, slack))
      layouts.push_back(std::move(layout));
  }
  return best_of(layouts, 0, options);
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
      layout.add_view(sides[i], choice[i], sheets[i], slack_for(sheets[i].outline, options));
  }
  const bool has_borders =
      layouts.size() > 1 && is_furniture(choices[0]) && 2 * layouts[1].lines_left_out < lines;
  return best_of(layouts, has_borders ? 1 : 0, options);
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
