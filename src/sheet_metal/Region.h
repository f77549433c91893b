// SPDX-License-Identifier: GPL-3.0-or-later
// Flat regions with straight and round sides.
#pragma once

#include "sheet_metal/Flat_side.h"

namespace CGAL::Solid_reconstruction::internal {

// In any order, each with the region on its left. An arc is in pieces so short that their chords
// may stand for them, except in areas.
using Region = std::vector<Flat_side>;

double area_of(const Region& region);
double perimeter_of(const Region& region);
Box box_of(const Region& region);

// The x at which its chords cross the line at that y, rising.
std::vector<double> crossings_of(const Region& region, double y);

// How often its sides go counterclockwise round the place.
int winding_of(const Region& region, const Place& place);

// Sides that are within `slack` of one another are one. Those of just one region are not shared.
Region intersection(const Region& a, const Region& b, double slack);

// Takes out of the sides the parts that run back along a segment, and returns them.
Region cut_open(Region& region, const std::array<Place, 2>& segment, double slack);

// Its sides end to end. A chain that does not close is among them.
std::vector<Region> loops_of(const Region& region, double slack);

// A turn and a shift.
struct Motion {
  Place cosine_and_sine{{1, 0, 0}}, shift{};

  // The one that takes the first segment to the start and the direction of the second.
  static Motion between(const std::array<Place, 2>& from, const std::array<Place, 2>& to);
  Place operator()(const Place& place) const;
  Region operator()(Region region) const;
};

}  // namespace CGAL::Solid_reconstruction::internal
