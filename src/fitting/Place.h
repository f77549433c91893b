// SPDX-License-Identifier: GPL-3.0-or-later
// Points and directions in floating point.
#pragma once

#include "geometry/Box.h"

#include <vector>

namespace CGAL::Solid_reconstruction::internal {

using Place = Vector<double>;
using Places = std::vector<Place>;

// What is left of a step once it is projected along a direction of length 1.
inline Place across(const Place& step, const Place& direction) {
  return step - direction * dot(step, direction);
}

// Of length 1, and at a right angle to the direction.
inline Place perpendicular(const Place& direction) {
  const bool is_along_x = std::abs(direction.at[0]) > length(direction) * 3 / 4;
  return unit(across(is_along_x ? Place{{0, 1, 0}} : Place{{1, 0, 0}}, unit(direction)));
}

// From 0 to a half turn, and 0 if either has no length.
inline double angle_between(const Place& a, const Place& b) {
  return std::atan2(length(cross(a, b)), dot(a, b));
}

inline Place between(const Place& a, const Place& b, double share) { return a + (b - a) * share; }

// How far from `a` to `b` the nearest point of that segment is, from 0 to 1.
inline double share_along(const Place& a, const Place& b, const Place& place) {
  const double square = dot(b - a, b - a);
  return square > 0 ? std::clamp(dot(place - a, b - a) / square, 0.0, 1.0) : 0;
}

inline double distance_to_segment(const Place& a, const Place& b, const Place& place) {
  return length(between(a, b, share_along(a, b, place)) - place);
}

inline Place mean_of(const Places& places) {
  Place sum{};
  for (const Place& place : places) sum = sum + (place - places[0]);
  return places[0] + sum * (1 / static_cast<double>(places.size()));
}

inline Box box_of(const Places& places) {
  Box box;
  for (const Place& place : places) box.add(place);
  return box;
}

inline double diagonal(const Box& box) { return length(box.high - box.low); }

// One of so many directions that are spread evenly over a half sphere, along a golden spiral.
inline Place spread_direction(int index, int count) {
  const double height = (index + 0.5) / count;
  const double angle = index * std::acos(-1) * (3 - std::sqrt(5));
  const double radius = std::sqrt(1 - height * height);
  return {{radius * std::cos(angle), radius * std::sin(angle), height}};
}

// The share i of n.
inline double ratio(std::size_t i, std::size_t n) {
  return static_cast<double>(i) / static_cast<double>(n);
}

}  // namespace CGAL::Solid_reconstruction::internal
