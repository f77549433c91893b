// SPDX-License-Identifier: GPL-3.0-or-later
// Cylinders whose axes slant in one view. Another view shows their rims as ellipses.
#include "sweeps/cells/Zone.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {
namespace {

// A rim of this radius is centred on `centre`, as far as the view that shows it can tell.
struct Rim {
  Axis view, upright;  // Its diameter along `upright` is seen at full length.
  Place centre;
  double radius, width;  // The other half axis of the ellipse.
};

std::vector<Rim> rims_of(const Drawings& drawings) {
  std::vector<Rim> rims;
  for (const Drawing& drawing : drawings.square) {
    for (const Ellipse& ellipse : drawing.ellipses) {
      const Axis u = next(drawing.axis);
      const Axis v = previous(drawing.axis);
      const double width = std::hypot(ellipse.first[u], ellipse.second[u]);
      const double height = std::hypot(ellipse.first[v], ellipse.second[v]);
      if (std::abs(ellipse.first[u] * ellipse.first[v] + ellipse.second[u] * ellipse.second[v]) >
          margin::like_angles * width * height)
        continue;
      rims.push_back({drawing.axis, u, ellipse.centre, width, height});
      rims.push_back({drawing.axis, v, ellipse.centre, height, width});
    }
  }
  return rims;
}

// Whether the rim can be where a cylinder with this silhouette meets a plane that is square to its
// axis, or to the view. `side` is that of the silhouette on which the axis is.
bool fits(const Rim& rim, const Stroke& silhouette, double side) {
  const Axis shared = third(rim.view, rim.upright);
  const Place normal = silhouette.offset({}).normal * side;
  const double slack = 4 * silhouette.slack();
  const bool is_square = std::abs(rim.width - rim.radius * std::abs(normal[shared])) <= slack;
  if (!is_square && std::abs(rim.width * std::abs(normal[shared]) - rim.radius) > slack)
    return false;
  const double touch = rim.centre[shared] - std::copysign(rim.width, normal[shared]);
  return std::any_of(silhouette.ends().begin(), silhouette.ends().end(),
                     [&](const Place& end) { return std::abs(end[shared] - touch) <= slack; });
}

// It reaches as far as either silhouette does.
Zone zone_for(const Rim& rim, const Stroke& silhouette, double side, const Stroke_set& drawn) {
  const Place along = unit(silhouette.chord());
  const Place step = silhouette.offset({}).normal * (side * rim.radius);
  std::array range{0.0, length(silhouette.chord())};
  drawn.search(
      silhouette.piece(silhouette.ends()[0] + step * 2, silhouette.ends()[1] + step * 2).box(),
      [&](std::size_t i) {
        const auto is_opposite = [&](const Place& end) {
          return std::abs(silhouette.distance(end - step * 2)) <= 4 * silhouette.slack();
        };
        if (!drawn[i].is_line() ||
            !std::all_of(drawn[i].ends().begin(), drawn[i].ends().end(), is_opposite))
          return;
        for (const Place& end : drawn[i].ends())
          range = {std::min(range[0], dot(end - silhouette.ends()[0], along)),
                   std::max(range[1], dot(end - silhouette.ends()[0], along))};
      });
  const Place start = silhouette.ends()[0];
  Zone zone = turned_zone(silhouette.piece(start + along * range[0], start + along * range[1]),
                          with(start + step, rim.upright, rim.centre[rim.upright]), along,
                          direction_of(rim.upright), 15);
  zone.is_core = true;
  return zone;
}

}  // namespace

void propose_slanting(const Drawings& drawings, Proposals& proposals) {
  const std::vector<Rim> rims = rims_of(drawings);
  for (const Axis axis : axes) {
    const Stroke_set drawn(rims.empty() ? std::vector<Stroke>() : drawings.strokes_along(axis));
    for (const Stroke& line : drawn.all()) {
      if (!line.is_line() || line.level_axis()) continue;
      for (const Rim& rim : rims) {
        for (const double side : {-1, 1}) {
          if (rim.upright == axis && fits(rim, line, side))
            proposals.zones.push_back(zone_for(rim, line, side, drawn));
        }
      }
    }
  }
}

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
