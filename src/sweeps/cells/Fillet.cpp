// SPDX-License-Identifier: GPL-3.0-or-later
#include "sweeps/cells/Fillet.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {
namespace {

// Its u runs from the face to the wall, or the other way.
Zone straight_zone(const Fillet& fillet, const std::array<Place, 2>& ends) {
  const auto [level, rise] = fillet.profile;
  const Axis axis = fillet.stroke->axis();
  const Place inward = fillet.inward_at(ends[0]) * std::abs(rise);
  const Place up = direction_of(axis) * rise;
  const Place centre = with(ends[0] + inward, axis, level - rise);
  const Place step = ends[1] - ends[0];
  Zone zone;
  zone.divider = Surface::cylinder(centre, unit(step), std::abs(rise));
  zone.divider.first = unit(dot(cross(step, up), inward) < 0 ? up : inward * -1);
  zone.witnesses = {centre + up, centre - inward, centre + step + up, centre + step - inward};
  zone.heights = {0, length(step)};
  zone.quarters = 1;
  return zone;
}

Zone round_zone(const Fillet& fillet, double slack) {
  const auto [level, rise] = fillet.profile;
  const Stroke& arc = *fillet.stroke;
  const Axis axis = arc.axis();
  const Place u = direction_of(next(axis));
  const double hub = arc.radius() - std::copysign(rise, fillet.inset_of(arc.centre()));
  const Place centre = with(arc.centre() + u * hub, axis, level - rise);
  const Stroke profile(previous(axis), centre, std::abs(rise), with(centre, axis, level),
                       centre + u * (arc.radius() - hub), slack);
  Zone zone = turned_zone(profile, arc.centre(), direction_of(axis), u, quarter_of(arc));
  zone.profile.reset();
  zone.bounds.clear();
  zone.guides.clear();
  return zone;
}

// The sides of a strip that is between two copies of a stroke.
std::vector<Stroke> sides_of(const Stroke& stroke, const std::array<Place, 2>& outer,
                             const std::array<Place, 2>& inner, double slack) {
  const Axis axis = stroke.axis();
  std::vector<Stroke> sides{stroke.piece(outer[0], outer[1]),
                            levelled(axis, outer[0], inner[0], slack),
                            levelled(axis, outer[1], inner[1], slack)};
  if (length(inner[1] - inner[0]) > 4 * slack)
    sides.push_back(stroke.is_line()
                        ? levelled(axis, inner[0], inner[1], slack)
                        : Stroke(axis, stroke.centre(), length(inner[0] - stroke.centre()),
                                 inner[0], inner[1], slack));
  return sides;
}

}  // namespace

Place Fillet::over(const Place& place) const {
  const double way = profile.radius() - inset_of(place);
  const double height = std::sqrt(std::max(profile.rise * profile.rise - way * way, 0.0));
  return with(place, stroke->axis(),
              profile.level - profile.rise + std::copysign(height, profile.rise));
}

Zone Fillet::zone(double slack) const {
  const Axis axis = stroke->axis();
  const Place up = direction_of(axis);
  const double base = profile.level - profile.rise;
  std::array outer = stroke->ends();
  if (stroke->is_line())
    outer = {outer[0] - unit(stroke->chord()) * spare[0],
             outer[1] + unit(stroke->chord()) * spare[1]};
  const std::array inner{outer[0] + inward_at(outer[0]) * profile.radius(),
                         outer[1] + inward_at(outer[1]) * profile.radius()};
  Zone own = stroke->is_line() ? straight_zone(*this, outer) : round_zone(*this, slack);
  own.box = box_of({with(outer[0], axis, base), with(outer[1], axis, base),
                    with(inner[0], axis, profile.level), with(inner[1], axis, profile.level)});
  own.slack = slack;
  const Place middle = over(stroke->at(0.5) + inward_at(stroke->at(0.5)) * (profile.radius() / 2));
  const auto add_bound = [&](const Surface& surface, const Places& witnesses) {
    own.bounds.push_back({surface, surface.distance(middle) > 0 ? 1.0 : -1.0, witnesses});
  };
  for (const double level : {base, profile.level}) {
    const Places ends{with(own.box.low, axis, level), with(own.box.high, axis, level)};
    add_bound(Surface::plane(ends[0], up), ends);
    own.guides.emplace_back(next(axis), ends[0], ends[1], slack);
  }
  for (const Stroke& wall : sides_of(*stroke, outer, inner, slack)) {
    add_bound(wall.is_line() ? Surface::plane(wall.centre(), wall.offset({}).normal)
                             : Surface::cylinder(wall.centre(), up, wall.radius()),
              {with(wall.at(0), axis, profile.level), with(wall.at(0.5), axis, base),
               with(wall.at(1), axis, profile.level)});
    own.guides.push_back(wall);
  }
  return own;
}

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
