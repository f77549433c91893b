// SPDX-License-Identifier: GPL-3.0-or-later
// Outlines of lines, arcs and splines, each kept as a polyline beside the curve that it follows.
#pragma once

#include "fitting/Path.h"
#include "planar/Polygon_set.h"
#include "planar/Segment_index.h"

namespace CGAL::Solid_reconstruction::internal {

// The whole line or circle of which a side is a piece.
struct Carrier {
  enum class Kind : std::uint8_t { line, circle, spline };

  static Carrier line(const Place& from, const Place& to) {
    return {Kind::line, from, unit(to - from)};
  }
  static Carrier circle(const Place& centre, double radius) {
    return {Kind::circle, centre, {}, radius};
  }

  bool is_line() const { return kind == Kind::line; }
  bool is_circle() const { return kind == Kind::circle; }
  // Of a line along x or y: the other of these.
  std::optional<Axis> level_axis() const;
  // To the left of a line, or outside a circle, with the direction in which that grows.
  double distance(const Place& place) const {
    return is_line() ? wedge(way, place - origin) : length(place - origin) - radius;
  }
  Place normal(const Place& place) const { return is_line() ? left_of(way) : unit(place - origin); }

  Kind kind;
  Place origin;  // The centre of a circle.
  Place way;     // Of a line, with length 1.
  double radius = 0;
  bool is_fixed = false;  // Its sizes are known better than by its own drawing.
};

struct Side {
  const Place& from() const { return places.front(); }
  const Place& to() const { return places.back(); }
  Place middle() const;
  Place tangent(bool at_end) const;
  Side reversed() const { return {carrier, {places.rbegin(), places.rend()}}; }

  Carrier carrier;
  Places places;
};

using Ring = std::vector<Side>;     // Or an open chain.
using Profile = std::vector<Ring>;  // The area is on their left.

// Its chords are no farther from the path than that. An ellipse becomes a spline.
Side side_of(const Path& path, double chord);
Side line_side(const Place& from, const Place& to);
Ring polygon_ring(const Places& corners);
Ring circle_ring(const Place& centre, double radius, double chord);

Places corners_of(const Ring& ring);
Ring reversed(const Ring& ring);
Box box_of(const Profile& profile);
Polygon_set area_within(const Profile& profile);
Segment_index index_of(const std::vector<Side>& sides);  // Of their chords.

// Whether the second goes on from the first without a corner, as far as sides that are drawn within
// the tolerance can tell.
bool is_smooth(const Side& first, const Side& second, double tolerance);
// Whether they are pieces of one line or circle, within the tolerance.
bool have_one_carrier(const Side& a, const Side& b, double tolerance);

}  // namespace CGAL::Solid_reconstruction::internal
