// SPDX-License-Identifier: GPL-3.0-or-later
#include "sweeps/cells/Surface_table.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {

Surface_id Surface_table::add(const Surface& surface, const Places& witnesses, double slack) {
  std::vector<Surface_id>& alike = by_kind_.at(static_cast<std::size_t>(surface.kind));
  for (const Surface_id id : alike) {
    const Surface& other = surfaces_[id];
    const double turn =
        surface.kind == Surface::Kind::sphere ? 0 : length(cross(other.axis, surface.axis));
    if (turn > margin::like_angles || std::abs(other.tube - surface.tube) > 4 * slack ||
        (surface.kind == Surface::Kind::cylinder &&
         std::abs(other.radius - surface.radius) > 4 * slack))
      continue;
    if (std::all_of(witnesses.begin(), witnesses.end(),
                    [&](const Place& place) { return std::abs(other.distance(place)) <= slack; }))
      return id;
  }
  return alike.emplace_back(surfaces_.add(surface));
}

Surface_id Surface_table::add(const Stroke& wall) {
  const Axis axis = wall.axis();
  if (wall.kind() == Stroke::Kind::free) {
    const auto [entry, is_new] = by_curve_.try_emplace(wall.whole().get());
    if (is_new)
      entry->second = surfaces_.add(Surface::extrusion(*wall.whole(), direction_of(axis)));
    return entry->second;
  }
  const double level = centre_[axis];
  const Places witnesses{with(wall.at(0), axis, level - size_ / 2), with(wall.at(0.5), axis, level),
                         with(wall.at(1), axis, level - size_ / 2),
                         with(wall.at(0), axis, level + size_ / 2)};
  return add(
      wall.is_line()
          ? Surface::plane(with(wall.centre(), axis, level), wall.offset(wall.centre()).normal)
          : Surface::cylinder(with(wall.centre(), axis, level), direction_of(axis), wall.radius()),
      witnesses, 2 * wall.slack());
}

bool is_seam(const Surface& surface, const Place& normal, const Place& along) {
  if (surface.is_plane()) return false;
  const double round = std::abs(dot(along, unit(cross(surface.axis, normal))));
  return round <= margin::along_stroke || surface.kind == Surface::Kind::sphere ||
         (!surface.is_ruled() && round >= 1 - margin::smooth_joint);
}

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
