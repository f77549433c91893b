// SPDX-License-Identifier: GPL-3.0-or-later
#include "sweeps/plans/Drawings.h"

#include "fitting/conversions.h"
#include "fitting/plain_curves.h"
#include "planar/Levels.h"
#include "sweeps/plans/drilled.h"
#include "sweeps/plans/snapping.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {
namespace {

Place place_of(const Drawn_point& point) { return approximate(Point{point.u, point.v, 0}); }

std::optional<Axis> axis_along(const Place& direction) {
  for (const Axis axis : axes) {
    if (length(flattened(unit(direction), axis)) <= margin::circle) return axis;
  }
  return std::nullopt;
}

// That of space, if it serves.
Affine_map frame_for(const Views& views) {
  std::vector<const Projection*> whole;
  for (const View& view : views.views) {
    if (!view.detail) whole.push_back(&view.projection);
  }
  std::optional<Affine_map> frame;
  for (const Projection* first : whole) {
    for (const Projection* second : whole) {
      const Place a = facing(*first).rows[2];
      const Place b = facing(*second).rows[2];
      if (std::abs(dot(a, b)) > margin::circle) continue;
      if (axis_along(a) && axis_along(b)) return {};
      if (!frame) frame = Affine_map{{cross(unit(across(b, a)), a), unit(across(b, a)), a}};
    }
  }
  return frame.value_or(Affine_map());
}

// From the sheet into the plane of its strokes.
Affine_map from_sheet(const Drawing& drawing) {
  Affine_map map = drawing.to_sheet.inverse();
  map.rows[static_cast<std::size_t>(drawing.axis)] = {};
  map.shift[drawing.axis] = 0;
  return map;
}

Drawing drawing_for(const Projection& projection, const Affine_map& frame, std::size_t index) {
  Drawing drawing;
  drawing.index = index;
  const Place towards = frame.of_step(facing(projection).rows[2]);
  const std::optional<Axis> axis = axis_along(towards);
  drawing.from_space = axis ? frame : facing(projection);
  drawing.axis = axis.value_or(Axis::z);
  drawing.sense = axis && towards[*axis] < 0 ? -1 : 1;
  drawing.to_sheet = map_of(projection).after(drawing.from_space.inverse());
  return drawing;
}

Hatching hatching_of(const Cut& cut, const Drawing& drawing) {
  const Affine_map map = from_sheet(drawing);
  Hatching hatching{
      drawing.to_sheet.inverse()({{0, 0, nearest_double(cut.depth.value_or(0))}})[drawing.axis],
      Box{{}, {}}.widened(margin::largest_double),
      {}};
  for (const std::vector<Drawn_point>& polygon : cut.hatched) {
    Places& own = hatching.polygons.emplace_back();
    for (const Drawn_point& point : polygon) own.push_back(map(place_of(point)));
  }
  if (cut.window) {
    const Box box = box_of({map(place_of((*cut.window)[0])), map(place_of((*cut.window)[1]))});
    hatching.window = {with(box.low, drawing.axis, -margin::largest_double),
                       with(box.high, drawing.axis, margin::largest_double)};
  }
  return hatching;
}

// A short piece of any curve is near some circle, so that alone does not make it an arc.
std::variant<Polyline, Curve> plain_form_of(const Curve& curve) {
  std::variant<Polyline, Curve> plain = in_plainest_form(curve, Likeness::close);
  const Curve* const own = std::get_if<Curve>(&plain);
  const Arc* const arc = own == nullptr ? nullptr : std::get_if<Arc>(&own->shape);
  return arc != nullptr && arc->sweep < margin::least_elliptic_sweep / 4 ? curve : plain;
}

// SVG has a long spline as many cubics. Those that are no arcs, and go on smoothly, become one
// again.
std::vector<Drawn_curve> with_cubics_joined(const std::vector<Drawn_curve>& curves) {
  std::vector<Drawn_curve> all;
  bool is_open = false;
  for (const Drawn_curve& drawn : curves) {
    const Spline* const cubic = std::get_if<Spline>(&drawn.curve.shape);
    const std::variant<Polyline, Curve> plain =
        cubic != nullptr ? plain_form_of(drawn.curve) : drawn.curve;
    const bool is_piece = cubic != nullptr && cubic->weights.empty() &&
                          cubic->knots == std::vector<double>{0, 0, 0, 0, 1, 1, 1, 1} &&
                          std::holds_alternative<Curve>(plain) &&
                          std::holds_alternative<Spline>(std::get<Curve>(plain).shape);
    Spline* const chain =
        std::exchange(is_open, is_piece) && is_piece && all.back().type == drawn.type
            ? &std::get<Spline>(all.back().curve.shape)
            : nullptr;
    const auto step = [](const Point* from) { return approximate(from[1]) - approximate(from[0]); };
    if (chain == nullptr || chain->control_points.back() != cubic->control_points[0] ||
        angle_between(step(&chain->control_points.back() - 1), step(cubic->control_points.data())) >
            margin::smooth_joint) {
      all.push_back(drawn);
      continue;
    }
    chain->control_points.insert(chain->control_points.end(), cubic->control_points.begin() + 1,
                                 cubic->control_points.end());
    chain->knots.pop_back();
    chain->knots.insert(chain->knots.end(), 4, chain->knots.back() + 1);
  }
  return all;
}

std::vector<Mark> marks_of(const View& view, const Drawing& drawing) {
  const Affine_map map = from_sheet(drawing);
  std::vector<Mark> marks;
  for (std::size_t i = 0; i < view.lines.size(); ++i) {
    const Drawn_line& line = view.lines[i];
    const bool goes_on = i + 1 < view.lines.size() && line.origin != 0 &&
                         view.lines[i + 1].origin == line.origin &&
                         view.lines[i + 1].from == line.to && view.lines[i + 1].type == line.type;
    marks.push_back({{map(place_of(line.from)), map(place_of(line.to))},
                     static_cast<Ink>(line.type),
                     false,
                     goes_on});
  }
  for (const Drawn_line& line : view.optional_lines)
    marks.push_back({{map(place_of(line.from)), map(place_of(line.to))}, Ink::optional});
  for (const auto& [curve, type] : with_cubics_joined(view.curves)) {
    const std::variant<Polyline, Curve> plain = plain_form_of(curve);
    if (const Polyline* const line = std::get_if<Polyline>(&plain)) {
      for (std::size_t i = 1; i < line->size(); ++i)
        marks.push_back({{map(approximate((*line)[i - 1])), map(approximate((*line)[i]))},
                         static_cast<Ink>(type),
                         false,
                         i + 1 < line->size()});
    } else {
      marks.push_back({map(Path(std::get<Curve>(plain))), static_cast<Ink>(type),
                       std::holds_alternative<Arc>(curve.shape)});
    }
  }
  return marks;
}

// How well the lines that other views have at a level match the corners of the hatching, from 0
// to 2.
double agreement(const Drawings& drawings, const Drawing& section, double level) {
  double sum = 0;
  for (const Drawing& other : drawings.square) {
    if (other.axis == section.axis) continue;
    const Axis shared = third(section.axis, other.axis);
    std::vector<Levels::Value> corners, crossings;
    for (const Places& polygon : section.hatching->polygons) {
      for (const Place& corner : polygon) corners.push_back({corner[shared], 0});
    }
    for (const Stroke& stroke : other.strokes.all()) {
      const Box box = stroke.box().widened(drawings.slack);
      if (stroke.level_axis() != section.axis && box.low[section.axis] <= level &&
          level <= box.high[section.axis])
        crossings.push_back({stroke.where(section.axis, level)[shared], 0});
    }
    const Levels hatched(corners, 4 * drawings.slack);
    const Levels crossed(crossings, 4 * drawings.slack);
    for (const double value : crossed.all()) sum += hatched.has(value) ? 1 : -0.25;
  }
  return sum;
}

// Through the middle of the part, unless the axis of some hole fits better.
double likeliest_level(const Drawings& drawings, const Drawing& section) {
  constexpr std::size_t most_tried = 64;
  std::vector<Levels::Value> centres;
  for (const Drawing& other : drawings.square) {
    for (const Stroke& stroke : other.strokes.all()) {
      if (other.axis != section.axis && stroke.kind() == Stroke::Kind::arc)
        centres.push_back({stroke.centre()[section.axis], 0});
    }
  }
  std::vector<double> tried = Levels(centres, drawings.slack).all();
  tried.resize(std::min(tried.size(), most_tried));
  double best = drawings.box.centre()[section.axis];
  double most = agreement(drawings, section, best);
  for (const double level : tried) {
    if (const double own = agreement(drawings, section, level); own > most)
      std::tie(best, most) = std::pair(level, own);
  }
  return best;
}

}  // namespace

bool Hatching::covers(const Place& place, Axis axis) const {
  const Axis v = previous(axis);
  bool is_odd = false;
  for (const Places& polygon : polygons) {
    for (std::size_t i = 0; i < polygon.size(); ++i) {
      const Place& a = polygon[i];
      const Place& b = polygon[(i + 1) % polygon.size()];
      if ((a[v] <= place[v]) != (b[v] <= place[v]) &&
          (cross(b - a, place - a, axis) > 0) == (a[v] < b[v]))
        is_odd = !is_odd;
    }
  }
  return is_odd;
}

Ink Drawing::ink_at(const Place& place, const Place& direction, double slack) const {
  Ink ink = Ink::blank;
  strokes.search(place, direction, slack, [&](std::size_t i) { ink = std::min(ink, inks[i]); });
  return ink;
}

bool Drawing::is_cut_away(const Place& place, double slack) const {
  return hatching && hatching->cuts(place) && sense * (place[axis] - hatching->level) > -slack;
}

void Drawing::set_strokes(std::vector<Stroke> all, const std::vector<Ink>& own) {
  std::array<std::vector<Stroke>, 4> by_ink;
  for (std::size_t i = 0; i < all.size(); ++i) {
    if (own[i] != Ink::blank)
      by_ink.at(static_cast<std::size_t>(own[i])).push_back(std::move(all[i]));
  }
  all.clear();
  inks.clear();
  for (std::size_t ink = 0; ink < by_ink.size(); ++ink) {
    for (Stroke& stroke : joined(std::move(by_ink[ink]))) all.push_back(std::move(stroke));
    inks.resize(all.size(), static_cast<Ink>(ink));
  }
  strokes = Stroke_set(std::move(all));
}

Drawings::Drawings(const Views& views, std::optional<double> tolerance, bool exact)
    : from_space(frame_for(views)) {
  std::vector<std::vector<Mark>> square_marks, slanting_marks;
  for (std::size_t i = 0; i < views.views.size() + views.sections.size(); ++i) {
    const Section* const section =
        i < views.views.size() ? nullptr : &views.sections[i - views.views.size()];
    const View bare = section == nullptr ? View() : View{"", section->projection,
                                                         {}, {},
                                                         {}, Cut{section->hatched, section->depth}};
    const View& view = section == nullptr ? views.views[i] : bare;
    Drawing drawing = drawing_for(view.projection, from_space, i);
    drawing.is_whole = section == nullptr && !view.detail;

    if (view.annotated && *view.annotated > 0 && !tolerance)
      tolerance = *view.annotated / length(drawing.to_sheet.rows[0]);
    if (view.cut) drawing.hatching = hatching_of(*view.cut, drawing);
    const bool is_square =
        axis_along(from_space.of_step(facing(view.projection).rows[2])).has_value();
    (is_square ? square_marks : slanting_marks).push_back(marks_of(view, drawing));
    (is_square ? square : slanting).push_back(std::move(drawing));
  }
  if (!can_be_fitted()) return;
  snap(*this, std::move(square_marks), tolerance, exact);
  for (std::size_t i = 0; i < slanting.size(); ++i)
    set_marks(slanting[i], slanting_marks[i], slack);
  for (Drawing& drawing : square) {
    if (drawing.hatching && drawing.is_whole && !views.views[drawing.index].cut->depth)
      drawing.hatching->level = likeliest_level(*this, drawing);
  }
  add_drilled_holes(*this);
  gather_strokes();
}

bool Drawings::has_view_along(Axis axis) const {
  return std::any_of(square.begin(), square.end(), [&](const Drawing& drawing) {
    return drawing.is_whole && drawing.axis == axis;
  });
}

bool Drawings::has_section() const {
  return std::any_of(square.begin(), square.end(),
                     [](const Drawing& drawing) { return drawing.is_whole && drawing.hatching; });
}

bool Drawings::can_be_fitted() const {
  return std::count_if(axes.begin(), axes.end(), [&](Axis axis) { return has_view_along(axis); }) >=
         2;
}

void Drawings::gather_strokes() {
  for (const Axis axis : axes) {
    std::vector<Stroke> all;
    for (const Drawing& drawing : square) {
      if (drawing.axis == axis)
        all.insert(all.end(), drawing.strokes.all().begin(), drawing.strokes.all().end());
    }
    all = without_repeats(joined(std::move(all)));
    drawn[axis] = Stroke_set(all);
    erase_where(all, [](const Stroke& stroke) { return stroke.kind() == Stroke::Kind::free; });
    plain[axis] = Stroke_set(std::move(all));
  }
}

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
