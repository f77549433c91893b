// SPDX-License-Identifier: GPL-3.0-or-later
#include "sweeps/cells/images.h"

#include "support/Lists.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {

Vector<Stroke_set> plain_strokes_of(const Drawings& drawings) {
  Vector<Stroke_set> plain;
  for (const Axis axis : axes) {
    std::vector<Stroke> own = drawings.strokes_along(axis);
    erase_where(own, [](const Stroke& stroke) { return stroke.kind() == Stroke::Kind::free; });
    plain[axis] = Stroke_set(std::move(own));
  }
  return plain;
}

bool is_image(const Stroke& stroke, const Vector<Stroke_set>& plain, const std::vector<Zone>& zones,
              const Box& box) {
  constexpr std::array shares{0.25, 0.5, 0.75};
  const Axis axis = stroke.axis();
  const double reach = std::max(2 * stroke.slack(), margin::drawn_spline * length(stroke.chord()));
  return std::all_of(shares.begin(), shares.end(), [&](double share) {
    const Place place = stroke.at(share);
    bool is_found = false;
    plain[axis].search(place, stroke.tangent(share), reach, [&](std::size_t) { is_found = true; });
    // Each is a surface that the line of sight passes through, and where.
    std::vector<std::pair<Place, Place>> hits;
    const Track ray(with(place, axis, box.low[axis] - reach),
                    with(place, axis, box.high[axis] + reach));
    for (const Axis other : {next(axis), previous(axis)}) {
      plain[other].search(ray.box(), [&](std::size_t i) {
        const Stroke& wall = plain[other][i];
        const Axis shared = third(axis, other);
        if (wall.level_axis() == shared) return;
        const Place hit = with(wall.where(shared, place[shared]), other, place[other]);
        hits.emplace_back(hit, wall.offset(hit).normal);
      });
    }
    for (const Zone& zone : zones) {
      std::vector<Track::Cut> cuts;
      if (ray.may_meet(zone.box, 0)) zone.cut(ray, cuts);
      for (const Track::Cut& cut : cuts)
        hits.emplace_back(ray.at(cut.parameter),
                          zone.divider.foot_of(ray.at(cut.parameter)).normal);
    }
    for (std::size_t i = 0; i < hits.size() && !is_found; ++i) {
      for (std::size_t j = 0; j < i && !is_found; ++j) {
        const Place along = flattened(cross(hits[i].second, hits[j].second), axis);
        const double gap = std::abs(hits[i].first[axis] - hits[j].first[axis]) *
                           std::min(std::abs(hits[i].second[axis]), std::abs(hits[j].second[axis]));
        is_found = gap <= reach && length(along) > margin::smooth_joint &&
                   length(cross(unit(along), stroke.tangent(share))) <= margin::along_stroke / 4;
      }
    }
    return is_found;
  });
}

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
