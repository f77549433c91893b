// SPDX-License-Identifier: GPL-3.0-or-later
#include "sweeps/plans/circles.h"

#include "fitting/fit_path.h"
#include "planar/Levels.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {
namespace {

struct Circle {
  Place centre;
  double radius;
};

std::optional<Path> arc_on(const Circle& circle, Axis axis, const Places& places, double slack,
                           double share = margin::circular_spline) {
  const double reach = slack + share * std::min(circle.radius, diagonal(box_of(places)));
  double sweep = 0;
  for (std::size_t i = 0; i < places.size(); ++i) {
    const Place spoke = places[i] - circle.centre;
    if (std::abs(length(spoke) - circle.radius) > reach) return std::nullopt;
    if (i > 0)
      sweep += std::atan2(cross(places[i - 1] - circle.centre, spoke, axis),
                          dot(places[i - 1] - circle.centre, spoke));
  }
  const Place first = unit(places[0] - circle.centre) * circle.radius;
  if (std::abs(sweep) * circle.radius <= slack) return std::nullopt;
  return Path({circle.centre, first, cross(direction_of(axis), first) * (sweep > 0 ? 1 : -1)}, 0,
              std::min(std::abs(sweep), full_turn));
}

// The nearby circle that touches two level lines, and others where they are near.
std::optional<Circle> touching(Circle circle, Axis axis, const Vector<Levels>& levels) {
  const double reach = 8 * margin::circular_spline * circle.radius;
  const auto touch = [&](Axis own, double side) {
    return levels[own].nearest(circle.centre[own] + side * circle.radius, reach);
  };
  bool is_held = false;
  for (const Axis own : {next(axis), previous(axis)}) {
    if (!is_held && touch(own, -1) && touch(own, 1)) {
      circle.radius = (*touch(own, 1) - *touch(own, -1)) / 2;
      is_held = true;
    }
  }
  for (const Axis own : {next(axis), previous(axis)}) {
    for (const double side : {-1, 1})
      circle.centre[own] = touch(own, side).value_or(circle.centre[own] + side * circle.radius) -
                           side * circle.radius;
  }
  return is_held ? std::optional(circle) : std::nullopt;
}

// A quarter of an ellipse that is clearly no circle is still very near to one.
bool is_oval(const Path& path, double slack) {
  if (path.kind() != Path::Kind::ellipse) return false;
  const Ellipse& own = path.ellipse();
  const double difference = std::hypot(dot(own.first, own.first) - dot(own.second, own.second),
                                       2 * dot(own.first, own.second)) /
                            (2 * own.radius());
  return difference > 16 * slack;
}

std::optional<Path> arc_for(const Path& path, const Drawing& drawing, const Vector<Levels>& levels,
                            std::vector<Circle>& found, double slack) {
  const Places places = path.places();
  std::optional<Path> arc;
  const auto offer = [&](const Circle& circle) {
    if (!arc) arc = arc_on(circle, drawing.axis, places, slack);
  };
  arc = arc_on_drawn_circle(drawing, places, slack);
  std::for_each(found.begin(), found.end(), offer);
  const std::optional<Ellipse> own =
      arc ? std::nullopt : fit_circle(places, direction_of(drawing.axis));
  if (!own) return arc;
  const double span = diagonal(box_of(places)) / own->radius();
  if (const std::optional<Circle> circle =
          2 * span > 1 ? touching({own->centre, own->radius()}, drawing.axis, levels)
                       : std::nullopt)
    offer(*circle);
  if (span > 1 && !arc)
    arc = arc_on({own->centre, own->radius()}, drawing.axis, places, slack,
                 margin::lone_circular_spline);
  if (arc) found.push_back({arc->ellipse().centre, arc->ellipse().radius()});
  return arc;
}

}  // namespace

std::optional<Path> arc_on_drawn_circle(const Drawing& drawing, const Places& places,
                                        double slack) {
  std::optional<Path> arc;
  const Box box = box_of(places);
  drawing.strokes.search(
      box.widened(slack + margin::circular_spline * diagonal(box)), [&](std::size_t i) {
        const Stroke& stroke = drawing.strokes[i];
        // A short piece of any curve may have been taken for an arc, and says nothing of the rest.
        if (!arc && stroke.kind() == Stroke::Kind::arc &&
            8 * length(stroke.chord()) > std::min(stroke.radius(), 6 * diagonal(box)))
          arc = arc_on({stroke.centre(), stroke.radius()}, drawing.axis, places, slack);
      });
  return arc;
}

void find_circles(const Drawings& drawings, std::vector<std::vector<Mark>>& marks) {
  Vector<std::vector<Levels::Value>> values;
  for (const Drawing& drawing : drawings.square) {
    for (const Stroke& stroke : drawing.strokes.all()) {
      if (const std::optional<Axis> axis = stroke.level_axis())
        values[*axis].push_back({stroke.ends()[0][*axis], length(stroke.chord())});
    }
  }
  const Vector<Levels> levels{
      {Levels(values.at[0], 0), Levels(values.at[1], 0), Levels(values.at[2], 0)}};
  for (std::size_t i = 0; i < marks.size(); ++i) {
    // The longest fix their circles best.
    std::vector<std::pair<double, std::size_t>> order;
    for (std::size_t k = 0; k < marks[i].size(); ++k) {
      if (marks[i][k].path.kind() > Path::Kind::circle)
        order.emplace_back(-diagonal(marks[i][k].path.box()), k);
    }
    std::sort(order.begin(), order.end());
    std::vector<Circle> found;
    for (const auto& entry : order) {
      Path& path = marks[i][entry.second].path;
      const Path plain = path.kind() == Path::Kind::spline
                             ? fit_path(path.places(), margin::elliptic_spline * -entry.first)
                             : path;
      std::optional<Path> simpler = fit_line(path.places(), drawings.slack);
      if (!simpler && !is_oval(plain, drawings.slack))
        simpler = arc_for(path, drawings.square[i], levels, found, drawings.slack);
      if (!simpler && plain.kind() == Path::Kind::ellipse) simpler = plain;
      if (simpler) path = *simpler;
    }
  }
}

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
