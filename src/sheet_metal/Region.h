// SPDX-License-Identifier: GPL-3.0-or-later
// Flat regions with straight and round sides, in floating point. Their points have z = 0.
#pragma once

#include "geometry/Box.h"
#include "solid/gluing.h"

#include <CGAL/Solid_reconstruction/unfold.h>
#include "fitting/Place.h"

namespace CGAL::Solid_reconstruction::internal {

struct Flat_side {
  Place from, to;
  double bulge;
  Corner source;          // The side of the solid that it comes from.
  bool is_shared = true;  // Both skins of the sheet have it.
};

// In any order, each with the region on its left. An arc is in pieces so short that their chords
// may stand for them, except in areas.
using Region = std::vector<Flat_side>;

double area_of(const Region& region);
Box box_of(const Region& region);

// Sides that are within `slack` of one another are one. Those of just one region are not shared.
Region intersection(const Region& a, const Region& b, double slack);

// Takes the parts that lie on a segment out of the sides, and leaves the region open there.
void cut_open(Region& region, const std::array<Place, 2>& segment, double slack);

// Joins the sides end to end, and each run along one line or circle into one side.
std::vector<Flat_pattern::Loop> loops_of(const Region& region, double slack);

double area_of(const Flat_pattern::Loop& loop);

// A turn and a shift.
struct Motion {
  Place cosine_and_sine{{1, 0, 0}}, shift{};

  // The one that takes the first segment to the start and the direction of the second.
  static Motion between(const std::array<Place, 2>& from, const std::array<Place, 2>& to);
  Place operator()(const Place& place) const;
  Region operator()(Region region) const;
};

}  // namespace CGAL::Solid_reconstruction::internal
