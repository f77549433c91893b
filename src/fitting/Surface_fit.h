// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "fitting/Surface.h"

namespace CGAL::Solid_reconstruction::internal {

// A point that a surface should pass within a slack.
struct Witness {
  Place place;
  double slack;
};

// The largest distance, as a multiple of the slack.
double misfit(const Surface& surface, const std::vector<Witness>& witnesses);

// A plane, cylinder, cone, sphere or torus among its witnesses.
class Surface_fit {
public:
  Surface_fit(Surface surface, std::vector<Witness> witnesses);

  const Surface& surface() const { return surface_; }

  // Moves the surface to where the witnesses are nearest, by least squares. Returns whether all
  // are then within their slack.
  bool improve();

  // How far the surface could move at a place without leaving its witnesses.
  double play_at(const Place& place) const;

private:
  // A shift, a turn about the middle of the witnesses, and two sizes. All are lengths.
  static constexpr int freedoms = 8;
  using Change = std::array<double, freedoms>;

  Change gradient(const Place& place, const Surface::Foot& foot) const;
  Surface changed(const Change& change) const;
  double squares(const Surface& surface) const;
  void linearize();

  Surface surface_;
  std::vector<Witness> witnesses_;
  Place middle_;
  double size_;
  std::array<Change, freedoms> matrix_{}, inverse_{};  // Of the normal equations.
  Change right_side_{};
};

}  // namespace CGAL::Solid_reconstruction::internal
