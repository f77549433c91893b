// SPDX-License-Identifier: GPL-3.0-or-later
#include "features/proposers/swept_parts.h"

#include "features/chains.h"
#include "planar/Subdivision.h"
#include "planar/exact_ring.h"

namespace CGAL::Solid_reconstruction::internal::features {
namespace {

// Its sides are lines, and arcs with three places.
struct Band {
  Axis axis;  // Of its view.
  Ring path;  // Along its middle.
  double width;
};

// The outline is an end, a smooth chain with an arc, the other end, and the same chain back.
std::optional<Band> band_of(Ring ring, Axis axis, double snap) {
  const std::size_t count = ring.size(), half = count / 2;
  for (std::size_t turn = 0; count >= 4 && count % 2 == 0 && turn < half; ++turn) {
    std::rotate(ring.begin(), ring.begin() + 1, ring.end());
    Band band{axis, {}, length(ring[0].to() - ring[0].from())};
    for (std::size_t i = 1; i < half && ring[0].carrier.is_line(); ++i) {
      const Side &own = ring[i], twin = ring[count - i].reversed();
      if (own.carrier.kind != twin.carrier.kind || own.carrier.kind == Carrier::Kind::spline ||
          (i > 1 && !is_smooth(ring[i - 1], own, snap)))
        break;
      Side middle = own;
      bool is_even = true;
      for (std::size_t k = 0; k < own.places.size(); ++k) {
        is_even =
            is_even && std::abs(length(own.places[k] - twin.places[k]) - band.width) <= 3 * snap;
        middle.places[k] = between(own.places[k], twin.places[k], 0.5);
      }
      if (!is_even) break;
      band.path.push_back(std::move(middle));
    }
    const auto is_arc = [](const Side& own) { return own.carrier.is_circle(); };
    if (band.path.size() + 1 == half && std::any_of(band.path.begin(), band.path.end(), is_arc))
      return band;
  }
  return std::nullopt;
}

// With x to the left of the path, and y along the axis of the band. A view that looks at an end has
// it as a region of the right size.
std::vector<Profile> profiles_for(const Band& band, const Evidence& evidence) {
  const double snap = evidence.snap, height = evidence.size[band.axis];
  std::vector<Profile> all;
  for (const Projection& view : evidence.projections) {
    if (view.axis == band.axis) continue;
    const Axis up = plane_axis(view.axis, band.axis), across = other_axis(up);
    const Subdivision parts = visible_regions_of(view, snap);
    for (std::size_t i = 1; i < parts.regions().size(); ++i) {
      Profile profile = parts.profile_of(i);
      const Box box = box_of(profile);
      if (std::abs(extent_of(box)[up] - height) + std::abs(extent_of(box)[across] - band.width) >
          3 * snap)
        continue;
      const Turned_axes turned{along(across)};
      for (Ring& ring : profile) {
        for (Side& side : ring) {
          for (Place& place : side.places) place = turned.from_plane(place - box.centre());
          side.carrier.origin = turned.from_plane(side.carrier.origin - box.centre());
          side.carrier.way = turned.from_plane(side.carrier.way);
        }
      }
      all.push_back(std::move(profile));
    }
  }
  if (all.empty() && std::abs(height - band.width) <= 2 * snap)
    all.push_back({circle_ring({}, height / 2, evidence.chord())});
  return all;
}

Part swept(const Profile& profile, const Band& band, double sense, const Evidence& evidence) {
  Part part;
  const double middle = evidence.size[band.axis] / 2;
  const Place up = in_space(band.axis, {}, 1);
  for (const Side& side : band.path) {
    const Place start = side.from(), way = side.tangent(false);
    Profile own = profile;
    for (Ring& ring : own) ring = sense > 0 ? ring : reversed(ring);
    Part::Feature& made = part.features.emplace_back(Part::Feature{
        "sweep" + std::to_string(part.features.size() + 1), Part::Feature::Kind::extrusion, true,
        chains_of(own, evidence.snap,
                  [&](const Place& place) {
                    return in_space(band.axis, start + left_of(way) * (sense * place.at[0]),
                                    middle + place.at[1]);
                  }),
        in_space(band.axis, start, middle).at, in_space(band.axis, side.to() - start, 0).at, 0});
    if (side.carrier.is_line()) continue;
    const Place from = start - side.carrier.origin, to = side.to() - side.carrier.origin;
    const double turn = std::copysign(1.0, wedge(from, way));
    made.kind = Part::Feature::Kind::revolution;
    made.origin = in_space(band.axis, side.carrier.origin, middle).at;
    made.direction = (up * turn).at;
    made.size = wrapped(std::atan2(turn * wedge(from, to), dot(from, to))) * 180 / half_turn;
  }
  return part;
}

}  // namespace

std::vector<Part> swept_parts(const Evidence& evidence) {
  constexpr std::size_t most_curves = 60;
  std::vector<Part> all;
  for (const Projection& view : evidence.projections) {
    if (view.curves.size() > most_curves) continue;
    const Subdivision parts = visible_regions_of(view, evidence.snap);
    const std::vector<std::vector<Dart>>& loops = parts.regions()[0].loops;
    const std::optional<Band> band =
        loops.size() == 1
            ? band_of(exact_ring(parts.ring_of(loops[0]), evidence.snap), view.axis, evidence.snap)
            : std::nullopt;
    for (const Profile& profile : band ? profiles_for(*band, evidence) : std::vector<Profile>()) {
      const Ring& rim = profile[0];
      // A rectangle is extruded, which the search has tried.
      if (std::all_of(rim.begin(), rim.end(),
                      [](const Side& own) { return own.carrier.level_axis(); }) &&
          profile.size() == 1 && rim.size() == 4)
        continue;
      for (const double sense : {1, -1}) all.push_back(swept(profile, *band, sense, evidence));
    }
  }
  return all;
}

}  // namespace CGAL::Solid_reconstruction::internal::features
