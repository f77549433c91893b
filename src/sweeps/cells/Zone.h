// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "fitting/Surface.h"
#include "sweeps/plans/Drawings.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {

// A piece of space that is divided by a surface which no view shows edge on: a cone, a torus, a
// slanting cylinder or an oblique plane.
struct Zone {
  // The zone is on the side that has this sign.
  struct Bound {
    Surface surface;
    double sign;
    Places witnesses;  // On the surface.
  };

  bool holds(const Place& place, double reach) const {
    return box.widened(reach).contains(place) &&
           std::all_of(bounds.begin(), bounds.end(), [&](const Bound& bound) {
             return bound.sign * bound.surface.distance(place) >= -reach;
           });
  }

  // Whether its divider of revolution covers that range of another's, which is the same surface.
  bool spans(const std::array<double, 2>& range, const Surface& other) const;

  // Adds where the track passes through the divider.
  void cut(const Track& track, std::vector<Track::Cut>& cuts) const;

  Surface divider;
  Places witnesses;
  std::vector<Bound> bounds;
  Box box;
  std::vector<Stroke> guides;  // Walls that cover the bounds.
  double slack = 0;

  // Of a surface of revolution: its range of v, a bit for each quarter turn of u that it has, and
  // whether the zone is only what is within it.
  std::array<double, 2> heights{};
  unsigned quarters = 0;
  bool is_core = false;
  std::optional<Stroke> profile;
};

// The quarters of a circle, by their bits. The first is between the two axes that follow its own.
std::vector<Stroke> quarters_of(Axis axis, const Place& centre, double radius, unsigned quarters,
                                double slack);

// The bit of the quarter in which an arc is.
unsigned quarter_of(const Stroke& arc);

// The zone that a profile sweeps out about a line in its plane. `first` is square to the line.
Zone turned_zone(const Stroke& profile, const Place& origin, const Place& axis, const Place& first,
                 unsigned quarters);

// The box of points that are on a plane.
Zone oblique_zone(const Surface& plane, const Places& corners, double slack);

// Which lines the views may have left out.
enum class Lacking : std::uint8_t { nothing, hidden_lines, any_line };

// What the views suggest, beyond the walls of their own strokes.
struct Proposals {
  std::vector<Zone> zones;
  std::vector<Stroke> guides;
};

// With `lacks_lines`, a profile that is symmetric about the axis of a circle needs no rim.
void propose_turned(const Drawings& drawings, bool lacks_lines, Proposals& proposals);
void propose_slanting(const Drawings& drawings, Proposals& proposals);
void propose_bevels(const Drawings& drawings, Proposals& proposals);
void propose_fillets(const Drawings& drawings, Proposals& proposals);
void propose_oblique(const Drawings& drawings, Proposals& proposals);

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
