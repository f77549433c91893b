// SPDX-License-Identifier: GPL-3.0-or-later
#include "sheet/annotated/views.h"

#include "fitting/conversions.h"
#include "sheet/annotated/hatching.h"
#include "sweeps/plans/Affine_map.h"
#include "sweeps/plans/Levels.h"
#include "sweeps/redraw/views_of.h"

namespace CGAL::Solid_reconstruction::internal::annotated {
namespace {

std::string name_of(const Placed_figure& view) {
  if (!view.letter.empty()) return "section " + view.letter + "-" + view.letter;
  for (const Side side : {Side::front, Side::top, Side::right, Side::back, Side::bottom}) {
    if (sweeps::facing(projection_from(side)).rows[2].at == view.frame.towards().at)
      return to_string(side);
  }
  return to_string(Side::left);
}

// Those of the corners of a figure along an axis of the sheet, and of the places where its curves
// turn back, from its middle.
std::vector<double> levels_in(const std::vector<Mark>& marks, Axis axis, bool is_radial,
                              double reach) {
  std::vector<sweeps::Levels::Value> values;
  for (const Mark& mark : marks) {
    if (mark.role != Role::visible && mark.role != Role::hidden) continue;
    for (const sweeps::Stroke& stroke : sweeps::strokes_along(mark.path, Axis::z, reach / 8)) {
      for (const Place& end : stroke.ends())
        values.push_back({is_radial ? std::abs(end[axis]) : end[axis], mark.size()});
    }
  }
  return sweeps::Levels(std::move(values), reach).all();
}

// A view may be broken open here and there, to show a hole. It is no section for that.
bool is_local(const Cut& cut, const Figure& figure) {
  Rational area = 0;
  for (const std::vector<Drawn_point>& polygon : cut.hatched) {
    for (std::size_t i = 0; i < polygon.size(); ++i) {
      const Drawn_point& next = polygon[(i + 1) % polygon.size()];
      area += (polygon[i].u * next.v - polygon[i].v * next.u) / 2;
    }
  }
  return std::abs(nearest_double(area)) < margin::local_section * figure.area();
}

// Lines that the notes imply. They are a view of their own, which need not show all else.
View detail_of(View view, const std::vector<Mark>& marks, const Place& centre, double precision) {
  const auto on_sheet = [&](const Place& place) {
    const Point point = rounded(centre + place, precision);
    return Drawn_point{point.x, point.y};
  };
  Box box;
  for (const Mark& mark : marks) {
    view.lines.push_back({on_sheet(mark.path.at(0)), on_sheet(mark.path.at(1))});
    box.add(mark.path.box());
  }
  const Drawn_point low = on_sheet(box.low);
  const Drawn_point high = on_sheet(box.high);
  view.detail = {{low, {high.u, low.v}, high, {low.u, high.v}}, {}, {}};
  view.name += ", by the notes on holes";
  return view;
}

}  // namespace

Reach level_within(const Dimension& dimension, const Box& box, const Gauge& gauge) {
  const std::optional<Axis> level =
      Mark{{dimension.ends[0], dimension.ends[1]}, 0}.level_axis(gauge.reach());
  if (!level) return Reach::slanting;
  const Axis along = *level == Axis::x ? Axis::y : Axis::x;
  const auto [low, high] = std::minmax(dimension.ends[0].at[static_cast<std::size_t>(along)],
                                       dimension.ends[1].at[static_cast<std::size_t>(along)]);
  return low >= box.low[along] - 2 * gauge.reach() && high <= box.high[along] + 2 * gauge.reach()
             ? Reach::within
             : Reach::beyond;
}

// Three quarters of a thin circle. The fit reads it.
bool View_maker::is_thread(const Mark& mark) const {
  return mark.role == Role::thin && mark.is_arc() && mark.path.sweep() > full_turn * 5 / 8 &&
         mark.path.sweep() < full_turn * 7 / 8 && mark.size() > gauge_.millimetre;
}

// Two thin lines end on it squarely, near its ends.
bool View_maker::ends_thread(const Mark& mark) const {
  const std::array ends = mark.ends();
  return mark.path.is_line() && std::all_of(ends.begin(), ends.end(), [&](const Place& end) {
           return marks_.has_any(end, mark.size() / 6, [&](std::size_t i) {
             const Mark& flank = marks_[i];
             return (flank.role == Role::thin || flank.role == Role::annotation) &&
                    flank.path.is_line() &&
                    std::abs(dot(unit(flank.chord()), unit(mark.chord()))) <=
                        margin::drawn_tangent &&
                    std::min(mark.path.foot_of(flank.path.at(0)).distance,
                             mark.path.foot_of(flank.path.at(1)).distance) <= gauge_.reach() &&
                    (flank.role == Role::thin ||
                     mark.path.foot_of(end).distance + flank.path.foot_of(end).distance >
                         2 * gauge_.reach());
           });
         });
}

// The lines that may stand for no edge are called thin.
std::vector<Mark> View_maker::marks_in(const Figure& figure) const {
  std::vector<Mark> own;
  for (const std::size_t i : figure.marks) {
    const Mark& mark = marks_[i];
    if (mark.role != Role::visible && mark.role != Role::hidden && !is_thread(mark)) continue;
    own.push_back({mark.path.moved(figure.box.centre() * -1), mark.quill,
                   is_thread(mark)                                   ? Role::visible
                   : mark.role == Role::visible && ends_thread(mark) ? Role::thin
                                                                     : mark.role});
  }
  return own;
}

std::vector<Span_of_part> View_maker::spans_in(const Arrangement& arrangement) const {
  std::vector<Span_of_part> spans;
  for (const Dimension& own : scale_.agreeing) {
    const Place step = own.ends[1] - own.ends[0];
    const Place way =
        std::abs(step[Axis::x]) > std::abs(step[Axis::y]) ? Place{{1, 0, 0}} : Place{{0, 1, 0}};
    for (const Placed_figure& view : arrangement.views) {
      if (level_within(own, view.figure->box, gauge_) != Reach::within) continue;
      const Axis axis = axis_of(view.frame.to_space(way));
      const auto level_at = [&](const Place& end) {
        return view.frame.to_space(end - view.figure->box.centre())[axis];
      };
      spans.push_back(
          {axis, {level_at(own.ends[0]), level_at(own.ends[1])}, own.value * scale_.factor});
    }
  }
  return spans;
}

std::optional<double> View_maker::thread_on_page(const Hole_note& note) const {
  const double millimetres = (note.is_unified ? inch : 1) * note.thread.value_or(0);
  return note.thread
             ? std::optional(millimetres / (scale_.unit == Unit::inch ? inch : 1) * scale_.factor)
             : std::nullopt;
}

std::vector<Noted_hole> View_maker::holes_in(const Arrangement& arrangement) const {
  std::vector<Noted_hole> holes;
  for (const Callout& callout : callouts_) {
    for (std::size_t i = 0; i < arrangement.views.size() && callout.circle; ++i) {
      const Box& box = arrangement.views[i].figure->box;
      if (!box.contains(callout.circle->centre)) continue;
      Hole_note& note =
          holes.emplace_back(Noted_hole{i, callout.circle->centre - box.centre(), callout.note})
              .note;
      const auto to_page = [&](std::optional<double>& size) {
        if (size) *size *= scale_.factor;
      };
      note.thread = thread_on_page(note);
      for (Hole_note::Bore& bore : note.bores) {
        to_page(bore.diameter);
        to_page(bore.depth);
      }
    }
  }
  return holes;
}

std::vector<Centred_view> View_maker::complete(std::vector<Centred_view>& views,
                                               const Arrangement& arrangement, double grid) const {
  const double reach = margin::same_corner * grid;
  const std::vector<Noted_hole> holes = with_like_holes(holes_in(arrangement), views, reach);
  std::vector<double> threads, diameters;
  for (const Callout& callout : callouts_) {
    if (callout.note.thread) threads.push_back(*thread_on_page(callout.note));
  }
  for (const Dimension& own : scale_.agreeing) {
    if (own.is_diameter) diameters.push_back(own.value * scale_.factor);
  }
  draw_threads(holes, threads, views, reach);
  make_agree(views, spans_in(arrangement), diameters, grid);
  return draw_depths(holes, views, reach);
}

std::optional<Cut> View_maker::cut_of(const Placed_figure& placed, const std::vector<Mark>& marks,
                                      const Place& size) const {
  const Figure& figure = *placed.figure;
  if (!figure.is_hatched) return std::nullopt;
  Places hatched;
  for (const std::size_t i : figure.marks) {
    if (marks_[i].role == Role::hatching)
      hatched.push_back(marks_[i].path.at(margin::generic_share));
  }
  std::vector<Path> outline;
  for (const Mark& mark : marks) {
    if (mark.role != Role::hidden) outline.push_back(mark.path);
  }
  Monitor monitor(options_, outline.size());
  std::vector<Places> polygons = regions_around(
      hatched, outline,
      std::max(margin::agreed_views * gauge_.grid, margin::drawn_precision * length(size)),
      monitor);
  std::copy_if(
      page_.hatched.begin(), page_.hatched.end(), std::back_inserter(polygons),
      [&](const Places& polygon) { return figure.box.contains(box_of(polygon).centre()); });
  Sheet sheet({}, {});
  for (const Places& polygon : polygons) {
    std::vector<Drawn_point>& corners = sheet.hatched.emplace_back();
    for (const Place& place : polygon) corners.push_back({place[Axis::x], place[Axis::y]});
  }
  std::optional<Cut> cut = internal::cut_of({{figure.box.low[Axis::x], figure.box.low[Axis::y]},
                                             {figure.box.high[Axis::x], figure.box.high[Axis::y]}},
                                            sheet, gauge_.reach());
  if (cut && placed.cut) {
    // A plane that all but passes through the middle was meant to.
    const double level = dot(*placed.cut, placed.frame.towards());
    cut->depth =
        ((std::abs(level) <= gauge_.reach() ? 0 : level) + dot(size, placed.frame.towards()) / 2) *
        scale_.factor;
    cut->window.reset();
  }
  return cut;
}

Layout View_maker::layout_of(const Arrangement& arrangement, std::vector<Centred_view> made) const {
  std::vector<Centred_view> views;
  views.reserve(arrangement.views.size() + made.size());
  for (const Placed_figure& view : arrangement.views)
    views.push_back({view.frame, marks_in(*view.figure)});
  std::move(made.begin(), made.end(), std::back_inserter(views));
  // Views whose sizes differ were rounded by as much.
  const double grid = std::max(gauge_.grid, page_.is_rounded ? 0 : arrangement.disagreement());
  const std::vector<Centred_view> noted = complete(views, arrangement, grid);
  const double precision = margin::long_computation * length(arrangement.size);
  const Rational factor = rounded(scale_.factor, margin::long_computation * scale_.factor);
  const bool has_lettered_cut = std::any_of(arrangement.views.begin(), arrangement.views.end(),
                                            [](const Placed_figure& view) { return view.cut; });
  Layout layout;
  layout.has_cutting_line = has_lettered_cut;
  std::vector<View> details;
  for (std::size_t i = 0; i < views.size(); ++i) {
    const bool is_drawn = i < arrangement.views.size();
    const Placed_figure placed =
        is_drawn ? arrangement.views[i] : Placed_figure{nullptr, views[i].frame};
    const Place centre = is_drawn ? placed.figure->box.centre()
                                  : gauge_.box.low - Place{{length(arrangement.size), 0, 0}} *
                                                         static_cast<double>(i);
    const auto scaled = [&](const Place& way) {
      return Point{factor * way[Axis::x], factor * way[Axis::y], factor * way[Axis::z]};
    };
    const Point origin = rounded(centre - placed.frame.to_sheet(arrangement.size) * 0.5, precision);
    View view{name_of(placed),
              {scaled(placed.frame.right), scaled(placed.frame.up), {origin.x, origin.y}},
              {}};
    view.annotated = page_.is_rounded ? margin::agreed_views * grid : 0;
    if (!noted[i].marks.empty())
      details.push_back(detail_of(view, noted[i].marks, centre, precision));
    for (Mark& mark : views[i].marks) {
      mark.path = mark.path.moved(centre);
      const Line_type type = !is_drawn                   ? Line_type::unknown
                             : mark.role == Role::hidden ? Line_type::hidden
                                                         : Line_type::visible;
      const Point a = rounded(mark.path.at(0), precision);
      const Point b = rounded(mark.path.at(1), precision);
      if (mark.path.is_line())
        (mark.role == Role::thin ? view.optional_lines : view.lines)
            .push_back({{a.x, a.y}, {b.x, b.y}, type});
      if (!mark.path.is_line()) view.curves.push_back({curve_of(mark.path, precision), type});
    }
    if (is_drawn) view.cut = cut_of(placed, views[i].marks, arrangement.size);
    if (view.cut && !placed.cut && has_lettered_cut && is_local(*view.cut, *placed.figure))
      view.cut.reset();

    if (is_drawn) layout.description += (i == 0 ? "" : ", ") + view.name;
    layout.views.views.push_back(std::move(view));
  }
  layout.views.views.insert(layout.views.views.end(), details.begin(), details.end());
  return layout;
}

Layout View_maker::several(const Arrangement& arrangement) const {
  return layout_of(arrangement, {});
}

Layout View_maker::turned(const Arrangement& arrangement, Axis axis) const {
  const Placed_figure& side = arrangement.views[0];
  const Axis radial = axis == Axis::x ? Axis::y : Axis::x;
  Centred_view end{{{{axis == Axis::x ? 0.0 : 1.0, axis == Axis::x ? 1.0 : 0.0, 0}},
                    {{0, axis == Axis::x ? 0.0 : 1.0, axis == Axis::x ? 1.0 : 0.0}}},
                   {}};
  for (const double radius : levels_in(marks_in(*side.figure), radial, true, gauge_.reach())) {
    if (radius > gauge_.reach())
      end.marks.push_back({{{{}, {{radius, 0, 0}}, {{0, radius, 0}}}, 0, full_turn}, 0});
  }
  Arrangement whole = arrangement;
  whole.size[Axis::y] = side.figure->extent()[radial];
  Layout layout = layout_of(whole, {std::move(end)});
  layout.description = "read as a turned part, about the axis of the view " + layout.description;
  return layout;
}

Layout View_maker::plate(const Arrangement& arrangement, double thickness) const {
  Arrangement whole = arrangement;
  whole.size[Axis::y] = thickness * scale_.factor;
  const double half = whole.size[Axis::y] / 2;
  std::vector<Centred_view> edges{{{{{1, 0, 0}}, {{0, 1, 0}}}, {}},
                                  {{{{0, 0, 1}}, {{0, 1, 0}}}, {}}};
  for (const std::size_t k : {0U, 1U}) {
    const std::vector<double> levels =
        levels_in(marks_in(*arrangement.views[0].figure), axes.at(k), false, gauge_.reach());
    for (const double level : levels)
      edges[k].marks.push_back({{{{level, -half, 0}}, {{level, half, 0}}}, 0});
    for (const double height : {-half, half})
      edges[k].marks.push_back({{{{levels.front(), height, 0}}, {{levels.back(), height, 0}}}, 0});
  }
  Layout layout = layout_of(whole, std::move(edges));
  layout.description = "read as a plate of thickness " +
                       to_decimal(rounded(thickness, margin::circle * thickness)) +
                       ", from the view " + layout.description;
  return layout;
}

}  // namespace CGAL::Solid_reconstruction::internal::annotated
