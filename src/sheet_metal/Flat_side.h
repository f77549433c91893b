// SPDX-License-Identifier: GPL-3.0-or-later
// Lines and arcs in the plane of a flat pattern, in floating point. Their points have z = 0.
#pragma once

#include "fitting/Place.h"
#include "solid/gluing.h"

#include <functional>

namespace CGAL::Solid_reconstruction::internal {

struct Flat_side {
  Place at(double share) const;
  Place nearest_to(const Place& place) const;
  double distance_to(const Place& place) const { return length(nearest_to(place) - place); }
  Box box() const;

  Place from, to;
  double bulge = 0;        // As in `Flat_pattern::Corner`.
  Corner source{};         // The side of the solid that it comes from.
  bool is_shared = false;  // Both skins of the sheet are known to have it.
  std::size_t piece = 0;   // Of the blank.
};

inline double turn_of(const Place& a, const Place& b) { return cross(a, b, Axis::z); }

// Of the arc through three places.
double bulge_through(const Place& from, const Place& middle, const Place& to);

// Appends arcs that stay within the error of a curve, whose parameter is from 0 to 1. They begin
// and end where `like` does, and are otherwise copies of it.
void add_arcs(const std::function<Place(double)>& curve, const Flat_side& like, double error,
              std::vector<Flat_side>& sides);

}  // namespace CGAL::Solid_reconstruction::internal
