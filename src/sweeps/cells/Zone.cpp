// SPDX-License-Identifier: GPL-3.0-or-later
#include "sweeps/cells/Zone.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {
namespace {

// The profile, at the place of the axis along its own.
Surface turned_surface(const Stroke& profile, const Place& origin, const Place& axis) {
  const auto lifted = [&](const Place& place) {
    return with(place, profile.axis(), origin[profile.axis()]);
  };
  const auto foot = [&](const Place& place) {
    return origin + axis * dot(lifted(place) - origin, axis);
  };
  const Place spoke = unit(lifted(profile.at(0.5)) - foot(profile.at(0.5)));
  const auto radius_at = [&](const Place& place) { return dot(lifted(place) - origin, spoke); };
  if (profile.kind() == Stroke::Kind::free)
    return Surface::revolution(profile.path().moved(lifted({})), origin, axis);
  if (profile.is_line()) {
    const Place middle = profile.at(0.5);
    const double widening = dot(profile.chord(), spoke);
    return std::abs(widening) <= 2 * profile.slack()
               ? Surface::cylinder(foot(middle), axis, radius_at(middle))
               : Surface::cone(foot(middle), axis, radius_at(middle),
                               std::atan(widening / dot(profile.chord(), axis)));
  }
  const double radius = radius_at(profile.centre());
  return std::abs(radius) <= 2 * profile.slack()
             ? Surface::sphere(foot(profile.centre()), axis, profile.radius())
             : Surface::torus(foot(profile.centre()), axis, radius, profile.radius());
}

Places ring_at(const Place& centre, const Place& first, const Place& second, double radius) {
  return {centre + first * radius, centre + second * radius, centre - first * radius,
          centre - second * radius};
}

}  // namespace

bool Zone::spans(const std::array<double, 2>& range, const Surface& other) const {
  const double v = divider.foot_of(other.at({0, (range[0] + range[1]) / 2})).uv[1];
  return std::abs(divider.difference(1, (heights[0] + heights[1]) / 2, v)) <=
         (heights[1] - heights[0]) / 2;
}

// A thin ring is easily stepped over, so the track is searched between its passages of the bounds.
void Zone::cut(const Track& track, std::vector<Track::Cut>& cuts) const {
  const auto is_within = [&](const Place& place) { return holds(place, slack); };
  const auto distance = [&](const Place& place) { return divider.distance(place); };
  if (divider.is_plane()) return track.cut_at({0, 1}, 0, slack, distance, is_within, cuts);
  const std::array range = track.range_within(box.widened(diagonal(box) / 16));
  std::vector<Track::Cut> stops{{range[0], 0}, {range[1], 0}};
  for (const Bound& bound : bounds) {
    track.cut_at(
        range, bound.surface.is_plane() && track.is_straight() ? 1 : 12, slack,
        [&](const Place& place) { return bound.surface.distance(place); },
        [](const Place&) { return true; }, stops);
  }
  std::sort(stops.begin(), stops.end(),
            [](const Track::Cut& a, const Track::Cut& b) { return a.parameter < b.parameter; });
  for (std::size_t i = 1; i < stops.size() && range[0] < range[1]; ++i) {
    const std::array own{stops[i - 1].parameter, stops[i].parameter};
    if (is_within(track.at((own[0] + own[1]) / 2)) || (is_core && stops.size() == 2))
      track.cut_at(own, is_core ? 16 : 6, slack, distance, is_within, cuts);
  }
  // A track that touches the divider at a silhouette must end there, as the meridian may be an
  // edge.
  for (const Place& normal : {divider.first, cross(divider.axis, divider.first)}) {
    track.cut_at(
        range, 4, slack, [&](const Place& place) { return dot(place - divider.origin, normal); },
        [&](const Place& place) { return is_within(place) && std::abs(distance(place)) <= slack; },
        cuts);
  }
}

std::vector<Stroke> quarters_of(Axis axis, const Place& centre, double radius, unsigned quarters,
                                double slack) {
  const Places ends =
      ring_at(centre, direction_of(next(axis)), direction_of(previous(axis)), radius);
  std::vector<Stroke> arcs;
  for (std::size_t i = 0; i < 4; ++i) {
    if ((quarters >> i & 1U) != 0)
      arcs.emplace_back(axis, centre, radius, ends[i], ends[(i + 1) % 4], slack);
  }
  return arcs;
}

unsigned quarter_of(const Stroke& arc) {
  const Place spoke = arc.at(0.5) - arc.centre();
  const bool is_ahead = spoke[next(arc.axis())] > 0;
  return spoke[previous(arc.axis())] > 0 ? (is_ahead ? 1U : 2U) : (is_ahead ? 8U : 4U);
}

Zone oblique_zone(const Surface& plane, const Places& corners, double slack) {
  Zone zone;
  zone.divider = plane;
  zone.witnesses = corners;
  zone.box = box_of(corners);
  zone.slack = slack;
  for (const Axis axis : axes) {
    for (const Place& corner : {zone.box.low, zone.box.high}) {
      const double level = corner[axis];
      const Places witnesses{with(zone.box.low, axis, level), with(zone.box.high, axis, level)};
      zone.bounds.push_back({Surface::plane(corner, direction_of(axis)),
                             level == zone.box.low[axis] ? 1.0 : -1.0, witnesses});
      zone.guides.emplace_back(next(axis), witnesses[0], witnesses[1], slack);
    }
  }
  return zone;
}

Zone turned_zone(const Stroke& profile, const Place& origin, const Place& axis, const Place& first,
                 unsigned quarters) {
  Zone zone;
  zone.divider = turned_surface(profile, origin, axis);
  zone.slack = profile.slack();
  zone.profile = profile;
  const Place second = cross(axis, first);
  const auto lifted = [&](double t) {
    return with(profile.at(t), profile.axis(), origin[profile.axis()]);
  };
  const auto centre_at = [&](double t) { return origin + axis * dot(lifted(t) - origin, axis); };
  const auto radius_at = [&](double t) { return length(lifted(t) - centre_at(t)); };
  for (const double t : {0.0, 0.5, 1.0}) {
    for (const Place& place : ring_at(centre_at(t), first, second, radius_at(t)))
      zone.witnesses.push_back(place);
  }
  const std::vector<Uv> trace =
      zone.divider.trace({lifted(0), lifted(0.5), lifted(1)}, 2 * zone.slack);
  zone.heights = {std::min(trace[0][1], trace[2][1]), std::max(trace[0][1], trace[2][1])};
  const double widest = std::max(radius_at(0), radius_at(1));
  for (const double t : {0.0, 1.0}) {
    const Place centre = centre_at(t);
    zone.bounds.push_back({Surface::plane(centre, axis),
                           dot(centre_at(0.5) - centre, axis) > 0 ? 1.0 : -1.0,
                           ring_at(centre, first, second, widest)});
    const Place spoke = cross(axis, direction_of(profile.axis())) * widest;
    zone.guides.emplace_back(profile.axis(), centre - spoke, centre + spoke, zone.slack);
    Place reach{};
    for (const Axis own : axes)
      reach[own] = widest * std::sqrt(std::max(1 - axis[own] * axis[own], 0.0));
    zone.box.add(Box{centre - reach, centre + reach});
  }
  // The cone may have turned its axis round, and with it the order of the quarters.
  if (zone.divider.kind != Surface::Kind::revolution) zone.divider.first = first;
  for (unsigned i = 0; i < 4; ++i) {
    const double middle = (i + 0.5) * half_turn / 2;
    const Place spoke = zone.divider.first * std::cos(middle) +
                        cross(zone.divider.axis, zone.divider.first) * std::sin(middle);
    const unsigned given =
        dot(spoke, second) > 0 ? (dot(spoke, first) > 0 ? 0 : 1) : (dot(spoke, first) > 0 ? 3 : 2);
    zone.quarters |= (quarters >> given & 1U) << i;
  }
  return zone;
}

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
