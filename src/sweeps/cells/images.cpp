// SPDX-License-Identifier: GPL-3.0-or-later
#include "sweeps/cells/images.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {
namespace {

// Where a line of sight passes through a surface.
struct Hit {
  Place place, normal;
};

std::vector<Hit> walls_over(const Place& place, Axis axis, const Drawings& drawings) {
  std::vector<Hit> hits;
  const Box ray{with(place, axis, -margin::largest_double),
                with(place, axis, margin::largest_double)};
  for (const Axis other : {next(axis), previous(axis)}) {
    drawings.plain[other].search(ray, [&](std::size_t i) {
      const Stroke& wall = drawings.plain[other][i];
      const Axis shared = third(axis, other);
      if (wall.level_axis() == shared) return;
      const Place hit = with(wall.where(shared, place[shared]), other, place[other]);
      hits.push_back({hit, wall.offset(hit).normal});
    });
  }
  return hits;
}

bool is_meeting_at(const Stroke& stroke, double share, const Drawings& drawings,
                   const std::vector<Zone>& zones) {
  const Axis axis = stroke.axis();
  const Place place = stroke.at(share);
  const double reach = std::max(2 * stroke.slack(), margin::drawn_image * length(stroke.chord()));
  bool is_found = false;
  if (stroke.kind() == Stroke::Kind::free)
    drawings.plain[axis].search(place, stroke.tangent(share), reach,
                                [&](std::size_t) { is_found = true; });
  std::vector<Hit> hits = walls_over(place, axis, drawings);
  const Track ray(with(place, axis, drawings.box.low[axis] - reach),
                  with(place, axis, drawings.box.high[axis] + reach));
  for (const Zone& zone : zones) {
    std::vector<Track::Cut> cuts;
    if (ray.may_meet(zone.box, 0)) zone.cut(ray, cuts);
    for (const Track::Cut& cut : cuts)
      hits.push_back({ray.at(cut.parameter), zone.divider.foot_of(ray.at(cut.parameter)).normal});
  }
  for (std::size_t i = 0; i < hits.size() && !is_found; ++i) {
    for (std::size_t j = 0; j < i && !is_found; ++j) {
      const Place along = flattened(cross(hits[i].normal, hits[j].normal), axis);
      const double gap = std::abs(hits[i].place[axis] - hits[j].place[axis]) *
                         std::min(std::abs(hits[i].normal[axis]), std::abs(hits[j].normal[axis]));
      is_found = gap <= reach && length(along) > margin::smooth_joint &&
                 length(cross(unit(along), stroke.tangent(share))) <= margin::along_stroke / 4;
    }
  }
  return is_found;
}

bool is_rim_at(const Stroke& arc, double share, const Drawings& drawings,
               const std::vector<Zone>& zones) {
  const double reach = std::max(2 * arc.slack(), margin::circular_spline * arc.radius());
  return std::any_of(zones.begin(), zones.end(), [&](const Zone& zone) {
    if (!zone.is_core || length(flattened(zone.divider.axis, arc.axis())) > margin::along_stroke)
      return false;
    const std::vector<Hit> hits = walls_over(arc.at(share), arc.axis(), drawings);
    return std::any_of(hits.begin(), hits.end(), [&](const Hit& hit) {
      return zone.holds(hit.place, reach) && std::abs(zone.divider.distance(hit.place)) <= reach;
    });
  });
}

}  // namespace

bool is_image(const Stroke& stroke, const Drawings& drawings, const std::vector<Zone>& zones) {
  constexpr std::array shares{0.25, 0.5, 0.75};
  const auto is_at = stroke.kind() == Stroke::Kind::free ? is_meeting_at : is_rim_at;
  return !stroke.is_line() && std::all_of(shares.begin(), shares.end(), [&](double share) {
    return is_at(stroke, share, drawings, zones);
  });
}

bool is_section(const Stroke& stroke, const Drawings& drawings, const std::vector<Zone>& zones) {
  constexpr std::array shares{0.25, 0.5, 0.75};
  const double reach = 2 * stroke.slack() + margin::circular_spline * length(stroke.chord());
  const auto is_cut_at = [&](const Zone& zone, const Place& place) {
    return zone.holds(place, reach) && std::abs(zone.divider.distance(place)) <= reach &&
           std::abs(zone.divider.foot_of(place).normal[stroke.axis()]) > margin::smooth_joint;
  };
  const std::vector<Hit> walls =
      stroke.is_line() ? std::vector<Hit>() : walls_over(stroke.at(0.5), stroke.axis(), drawings);
  return std::any_of(walls.begin(), walls.end(), [&](const Hit& wall) {
    return std::abs(wall.normal[stroke.axis()]) == 1 &&
           std::any_of(zones.begin(), zones.end(), [&](const Zone& zone) {
             return zone.box.widened(reach).contains(wall.place) &&
                    std::all_of(shares.begin(), shares.end(), [&](double share) {
                      return is_cut_at(
                          zone, with(stroke.at(share), stroke.axis(), wall.place[stroke.axis()]));
                    });
           });
  });
}

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
