// SPDX-License-Identifier: GPL-3.0-or-later
#include "features/chains.h"

#include "planar/exact_ring.h"

namespace CGAL::Solid_reconstruction::internal::features {

Part::Chain chain_of(const Ring& drawn, const Lift& lift, double snap) {
  using Shape = Part::Side::Kind;
  Ring ring = exact_ring(drawn, snap);
  // A circle that only touches the rest of its ring would leave a knife edge.
  if (ring.size() > 1)
    erase_where(ring, [](const Side& own) { return own.from().at == own.to().at; });
  Part::Chain chain;
  for (const Side& side : ring) {
    const Carrier& own = side.carrier;
    Places places = side.places;
    const bool is_whole =
        own.is_circle() && ring.size() == 1 && drawn[0].from().at == drawn.back().to().at;
    if (is_whole) {
      const Place spoke = xy(own.radius, 0),
                  turn = left_of(spoke) * std::copysign(1.0, signed_area(corners_of(drawn)));
      places = {own.origin + spoke, own.origin + turn, own.origin - spoke};
    }
    Part::Side& made = chain.emplace_back(Part::Side{is_whole             ? Shape::circle
                                                     : places.size() == 2 ? Shape::line
                                                     : own.is_circle()    ? Shape::arc
                                                                          : Shape::spline,
                                                     {}});
    for (const Place& place : places) made.points.push_back(lift(place).at);
  }
  return chain;
}

std::vector<Profile> pieces_of(const Profile& profile) {
  std::vector<Profile> pieces;
  std::vector<Polygon_set> areas;
  for (const Ring& ring : profile) {
    if (signed_area(corners_of(ring)) <= 0) continue;
    pieces.push_back({ring});
    areas.push_back(area_within({ring}));
  }
  for (const Ring& ring : profile) {
    const bool is_hole = signed_area(corners_of(ring)) < 0;
    std::optional<std::size_t> around;
    for (std::size_t i = 0; is_hole && i < areas.size(); ++i) {
      if (areas[i].contains(ring[0].middle()) &&
          (!around || holds(areas[*around].box(), areas[i].box())))
        around = i;
    }
    if (around) pieces[*around].push_back(ring);
  }
  return pieces;
}

std::vector<Part::Chain> chains_of(const Profile& profile, double snap, const Lift& lift) {
  std::vector<Part::Chain> chains;
  chains.reserve(profile.size());
  for (const Ring& ring : profile) chains.push_back(chain_of(ring, lift, snap));
  return chains;
}

}  // namespace CGAL::Solid_reconstruction::internal::features
