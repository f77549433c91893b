// SPDX-License-Identifier: GPL-3.0-or-later
// Places in the plane z = 0, and their boxes.
#pragma once

#include "fitting/Place.h"

namespace CGAL::Solid_reconstruction::internal {

inline Place xy(double x, double y) { return {{x, y, 0}}; }
inline Place left_of(const Place& step) { return xy(-step.at[1], step.at[0]); }
inline Place along(Axis axis) { return axis == Axis::x ? xy(1, 0) : xy(0, 1); }
inline Axis other_axis(Axis axis) { return axis == Axis::x ? Axis::y : Axis::x; }
constexpr std::array<Axis, 2> plane_axes{Axis::x, Axis::y};

// Positive if `b` turns left from `a`.
inline double wedge(const Place& a, const Place& b) { return cross(a, b, Axis::z); }

inline Place extent_of(const Box& box) { return box.high - box.low; }
inline double area_of(const Box& box) { return extent_of(box).at[0] * extent_of(box).at[1]; }
inline Places corners_of(const Box& box) {
  return {xy(box.low.at[0], box.low.at[1]), xy(box.high.at[0], box.low.at[1]),
          xy(box.high.at[0], box.high.at[1]), xy(box.low.at[0], box.high.at[1])};
}

inline bool holds(const Box& outer, const Box& inner, double tolerance = 0) {
  return outer.widened(tolerance).contains(inner.low) &&
         outer.widened(tolerance).contains(inner.high);
}

// 0 if they meet.
inline double distance_between(const Box& a, const Box& b) {
  const auto gap = [&](Axis axis) {
    return std::max({0.0, a.low[axis] - b.high[axis], b.low[axis] - a.high[axis]});
  };
  return length(xy(gap(Axis::x), gap(Axis::y)));
}
inline double distance_to(const Box& box, const Place& place) {
  return distance_between(box, {place, place});
}

inline double length_of(const Places& polyline) {
  double sum = 0;
  for (std::size_t i = 1; i < polyline.size(); ++i) sum += length(polyline[i] - polyline[i - 1]);
  return sum;
}

// Positive if the ring runs counterclockwise.
inline double signed_area(const Places& ring) {
  double sum = 0;
  for (std::size_t i = 2; i < ring.size(); ++i)
    sum += wedge(ring[i - 1] - ring[0], ring[i] - ring[0]);
  return sum / 2;
}

// Coordinates whose x runs along a direction of length 1.
struct Turned_axes {
  Place from_plane(const Place& place) const { return xy(dot(place, way), wedge(way, place)); }
  Place to_plane(const Place& own) const { return way * own.at[0] + left_of(way) * own.at[1]; }
  Box box_of(const Places& places) const {
    Box box;
    for (const Place& place : places) box.add(from_plane(place));
    return box;
  }

  Place way;
};

}  // namespace CGAL::Solid_reconstruction::internal
