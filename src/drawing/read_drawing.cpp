// SPDX-License-Identifier: GPL-3.0-or-later
#include "drawing/read_drawing.h"

#include "drawing/views/shortcuts.h"

#include "drawing/dimensions/attach.h"
#include "drawing/dimensions/enclosures.h"
#include "drawing/dimensions/measure.h"
#include "drawing/lettering/lettering.h"
#include "drawing/views/breaks.h"
#include "drawing/views/figures.h"
#include "support/Lists.h"
#include "support/Monitor.h"

#include <map>

namespace CGAL::Solid_reconstruction::internal::drawing {
namespace {

template <class Item>
void erase_marked(std::vector<Item>& items, const std::vector<bool>& is_marked) {
  erase_where(items, [&, first = items.data()](const Item& item) {
    return is_marked[static_cast<std::size_t>(&item - first)];
  });
}

// A file may have the same stroke thousands of times.
void drop_repeats(std::vector<Trace>& traces) {
  const auto is_before = [](const Trace* a, const Trace* b) {
    const auto by_coordinates = [](const Place& p, const Place& q) { return p.at < q.at; };
    return a->style != b->style
               ? a->style < b->style
               : std::lexicographical_compare(a->places.begin(), a->places.end(), b->places.begin(),
                                              b->places.end(), by_coordinates);
  };
  constexpr std::size_t most_repeats =
      4;  // Fewer are kept, since dashes and letters are told by their order.
  std::map<const Trace*, std::size_t, decltype(is_before)> counts(is_before);
  std::vector<bool> is_repeat;
  is_repeat.reserve(traces.size());
  for (const Trace& trace : traces) is_repeat.push_back(++counts[&trace] > most_repeats);
  erase_marked(traces, is_repeat);
}

// That of nearly all the text. Upright dimensions alone do not turn a sheet.
Place way_of_text(const std::vector<Label>& labels) {
  constexpr double most = 0.7, fewest_letters = 60;
  for (const Place& way : {xy(0, 1), xy(0, -1), xy(-1, 0)}) {
    double along_it = 0, all = 0;
    for (const Label& label : labels) {
      const double letters = length(label.end - label.start) / label.height;
      all += letters;
      along_it += angle_between(label.way(), way) < tolerance::drawn_tangent ? letters : 0;
    }
    if (along_it > std::max(most * all, fewest_letters)) return way;
  }
  return xy(1, 0);
}

// That of the lines, if the whole sheet is askew: hardly any is level, and many run along one
// direction and many across it. Of those two it is the nearer to level.
std::optional<Place> way_of_lines(const std::vector<Trace>& traces) {
  constexpr std::size_t most_tries = 20;
  constexpr double hardly = 0.02, many = 0.08;  // shares of the length
  Places steps;
  double all = 0;
  for (const Trace& trace : traces) {
    for (std::size_t i = 1; !trace.is_curve && i < trace.places.size(); ++i)
      all += length(steps.emplace_back(trace.places[i] - trace.places[i - 1]));
  }
  const auto sum_along = [&](const Place& way) {
    Place sum{};
    for (const Place& step : steps)
      sum = std::abs(wedge(way, step)) <= margin::like_angles * length(step)
                ? sum + step * std::copysign(1.0, dot(way, step))
                : sum;
    return sum;
  };
  if (length(sum_along(xy(1, 0))) + length(sum_along(xy(0, 1))) >= hardly * all)
    return std::nullopt;
  std::sort(steps.begin(), steps.end(),
            [](const Place& a, const Place& b) { return length(a) > length(b); });
  std::pair<double, std::optional<Place>> best(many * all, std::nullopt);
  for (std::size_t i = 0; i < std::min(steps.size(), most_tries) && length(steps[i]) > 0; ++i) {
    Place way = unit(steps[i]);
    while (way.at[0] < std::abs(way.at[1])) way = left_of(way);
    const double own = std::min(length(sum_along(way)), length(sum_along(left_of(way))));
    if (own > best.first) best = {own, way};
  }
  return best.second;
}

Sheet sheet_of(Page page, const Overrides& overrides, const std::function<bool()>& go_on) {
  drop_repeats(page.traces);
  if (const std::optional<Place> way = way_of_lines(page.traces);
      way && overrides.sides.empty() && !overrides.thickness)
    page = turned(std::move(page), *way);
  Gauge gauge = gauge_of(page, overrides.tolerance);
  Lettering lettering = read_lettering(page, gauge.millimetre, go_on);
  if (const Place way = way_of_text(lettering.labels);
      page.is_paper && way[Axis::x] != 1 && !page.traces.empty()) {
    page = turned(std::move(page), way);
    gauge = gauge_of(page, overrides.tolerance);
    lettering = read_lettering(page, gauge.millimetre, go_on);
  }
  erase_marked(page.traces, lettering.has_trace);
  erase_marked(page.fills, lettering.has_fill);
  Marks marks = marks_of(page, gauge);
  std::vector<Text> texts;
  texts.reserve(lettering.labels.size());
  for (Label& label : lettering.labels) texts.push_back({std::move(label)});
  const bool has_drawn_text = page.glyphs.empty() && page.labels.empty() && page.comments.empty();
  page.traces = {};
  page.glyphs = {};
  page.labels = {};
  Sheet sheet{std::move(page), gauge, std::move(marks), std::move(texts)};
  sheet.has_drawn_text = has_drawn_text;
  return sheet;
}

// The two limits of a size stand close above one another, with no line between them.
void join_limits(Sheet& sheet) {
  constexpr double closest_lines = 1.75, widest_zone = 0.045;  // heights, and a share of the size
  std::vector<bool> is_joined(sheet.texts.size());
  std::vector<std::pair<std::size_t, Size>> numbers;
  for (std::size_t i = 0; i < sheet.texts.size(); ++i) {
    const Note note = parse_note(sheet.texts[i].label.text);
    const Size* const size = note.span();
    if (size != nullptr && size->rounding < 0.01 && !size->deviations &&
        std::isdigit(static_cast<unsigned char>(sheet.texts[i].label.text.back())) != 0)
      numbers.emplace_back(i, *size);
  }
  for (std::size_t i = 1; i < numbers.size(); ++i) {
    for (const auto& [above, below] :
         {std::pair(numbers[i - 1], numbers[i]), {numbers[i], numbers[i - 1]}}) {
      Label &upper = sheet.texts[above.first].label, &lower = sheet.texts[below.first].label;
      const Place step = upper.end - lower.end;
      const double zone = above.second.value - below.second.value;
      const auto is_between = [&](std::size_t k) {
        return sheet.marks[k].path.is_line() &&
               std::abs(wedge(unit(sheet.marks[k].chord()), lower.way())) <
                   tolerance::drawn_tangent;
      };
      if (is_joined[above.first] || is_joined[below.first] || zone <= 0 ||
          zone > widest_zone * above.second.value ||
          above.second.rounding != below.second.rounding ||
          length(step) > closest_lines * lower.height || !are_in_one_block(upper, lower) ||
          sheet.marks.has_any(between(upper.middle(), lower.middle(), 0.5), lower.height / 2,
                              is_between))
        continue;
      upper.text += "/" + lower.text.substr(lower.text.find_first_of(".,0123456789"));
      upper.start = upper.start - step * 0.5;
      upper.end = upper.end - step * 0.5;
      is_joined[below.first] = true;
    }
  }
  erase_marked(sheet.texts, is_joined);
}

Title title_of(const Drawing& drawing) {
  Title title;
  for (const Sheet& sheet : drawing.sheets) {
    std::vector<Label> labels;
    for (const Text& text : sheet.texts) {
      if (text.role == Text::Role::other) labels.push_back(text.label);
    }
    const auto are_parted = [&](const Place& a, const Place& b) {
      bool is_crossed = false;
      sheet.marks.search(box_of({a, b}), [&](std::size_t i) {
        const auto [from, to] = sheet.marks[i].ends();
        is_crossed = is_crossed || (sheet.marks[i].level_axis(sheet.gauge.reach) &&
                                    wedge(b - a, from - a) * wedge(b - a, to - a) < 0);
      });
      return is_crossed;
    };
    read_title(labels, are_parted, title);
  }
  return title;
}

// Returns the places that are on no line.
Places strike_out_lines(Places places, Sheet& sheet) {
  Marks& marks = sheet.marks;
  erase_where(places, [&](const Place& place) {
    double nearest = Box::infinity;
    marks.search(place, sheet.gauge.millimetre, [&](std::size_t i) {
      if (marks[i].is_edge()) nearest = std::min(nearest, marks[i].path.foot_of(place).distance);
    });
    if (nearest == Box::infinity) return false;
    // A line may be drawn twice.
    marks.search(place, nearest + sheet.gauge.grid,
                 [&](std::size_t i) { marks[i].role = Role::struck_out; });
    return true;
  });
  return places;
}

// The smallest around each place, with what measures it.
void strike_out_views(const Places& places, Sheet& sheet) {
  if (places.empty()) return;
  find_figures(sheet);
  attach_to_views(sheet);
  for (const Place& place : places) {
    std::optional<std::size_t> found;
    for (std::size_t i = 0; i < sheet.views.size(); ++i) {
      if (sheet.views[i].box.contains(place) &&
          (!found || (!sheet.views[i].is_alternative &&
                      area_of(sheet.views[i].box) < area_of(sheet.views[*found].box))))
        found = i;
    }
    if (!found) continue;
    for (const std::size_t i : sheet.views[*found].marks) sheet.marks[i].role = Role::struck_out;
    erase_where(sheet.dimensions, [&](const Dimension& own) { return own.view == found; });
    erase_where(sheet.callouts, [&](const Callout& own) { return own.view == found; });
  }
  sheet.views.clear();
  for (Text& text : sheet.texts)
    text.role = text.role == Text::Role::caption ? Text::Role::other : text.role;
}

// Text that stands alone may still give a thickness, or the size of all chamfers.
void add_general_notes(Sheet& sheet) {
  for (Text& text : sheet.texts) {
    if (text.role != Text::Role::other) continue;
    Note note = parse_general_note(text.label.text);
    if (note.state == Note::State::silent) continue;
    text.role = Text::Role::note;
    sheet.callouts.push_back({text.label.text, std::move(note), text.label.middle()});
  }
}

// A number near a view that belongs to no line is a dimension that was not understood.
void add_stray_numbers(Sheet& sheet) {
  constexpr std::size_t longest_number = 18;  // bytes, with its tolerance
  for (Text& text : sheet.texts) {
    const Label& label = text.label;
    const auto is_near = [&](const Drawn_view& view) {
      return !view.is_alternative && view.kind != Drawn_view::Kind::bitmap &&
             distance_to(view.box, label.middle()) < tolerance::near_label * sheet.gauge.millimetre;
    };
    if (text.role != Text::Role::other ||
        std::none_of(sheet.views.begin(), sheet.views.end(), is_near) ||
        is_enclosed(label, sheet) || is_in_cell(box_of(label.corners()), 2 * label.height, sheet))
      continue;
    const Note note = parse_note(label.text);
    if (note.length && (note.length->value == 0 || label.text.size() > longest_number)) continue;
    if (note.span() == nullptr && !note.radius && !note.degrees && !note.thread && !note.chamfer)
      continue;
    text.role = Text::Role::unread;
    sheet.dimensions.push_back({Dimension_kind::linear,
                                label.text,
                                unread_note(),
                                label.middle(),
                                {label.start, label.start},
                                label.way()});
  }
}

}  // namespace

Drawing read_drawing(std::vector<Page> pages, const Overrides& overrides,
                     const std::function<bool()>& go_on) {
  const auto check = [&] {
    if (go_on && !go_on()) throw Stopped();
  };
  Drawing drawing;
  for (Page& page : pages) {
    check();
    join_limits(drawing.sheets.emplace_back(sheet_of(std::move(page), overrides, go_on)));
  }
  drawing.title = title_of(drawing);
  const Unit unit = written_unit(drawing);
  Doubts doubts;
  for (Sheet& sheet : drawing.sheets) {
    check();
    assign_roles(sheet, attach_texts(sheet, unit));
    strike_out_views(strike_out_lines(overrides.struck_out, sheet), sheet);
    check();
    doubts.push_back(find_figures(sheet));
    attach_to_views(sheet);
  }
  drawing.title = title_of(drawing);
  for (Sheet& sheet : drawing.sheets) add_general_notes(sheet);
  settle_scales(drawing, unit, overrides.scale, overrides.unit);
  for (Sheet& sheet : drawing.sheets) measure_breaks(sheet);
  measure_dimensions(drawing);
  check();
  overrides.sides.empty() ? find_layouts(drawing, doubts, overrides)
                          : find_layouts_of_files(drawing, doubts, overrides.sides);
  name_other_views(drawing);
  if (!overrides.scale && stretch_to_dimensions(drawing)) measure_dimensions(drawing);
  doubt_differences(drawing);
  for (Sheet& sheet : drawing.sheets) add_stray_numbers(sheet);
  return drawing;
}

}  // namespace CGAL::Solid_reconstruction::internal::drawing
