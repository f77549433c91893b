// SPDX-License-Identifier: GPL-3.0-or-later
// The features with which the search works. A place in the plane across an axis has the next two
// coordinates, in their order.
#pragma once

#include "planar/Side.h"

#include <memory>

namespace CGAL::Solid_reconstruction::internal::features {

inline Place in_plane(Axis axis, const Place& place) {
  return xy(place[next(axis)], place[previous(axis)]);
}

inline Place in_space(Axis axis, const Place& place, double height) {
  Place whole{};
  whole[axis] = height;
  whole[next(axis)] = place.at[0];
  whole[previous(axis)] = place.at[1];
  return whole;
}

// Which coordinate of the plane across `axis` another axis of space is.
inline Axis plane_axis(Axis axis, Axis other) { return other == next(axis) ? Axis::x : Axis::y; }
inline Axis space_axis(Axis axis, Axis own) { return own == Axis::x ? next(axis) : previous(axis); }
inline Axis third_axis(Axis a, Axis b) { return next(a) == b ? previous(a) : next(a); }

// Of a drill point or a countersink with that angle, over which its radius changes by `width`.
inline double depth_of_cone(double width, double degrees) {
  return width / std::tan(degrees * half_turn / 360);
}

// The line about which a profile turns.
struct Turning_axis {
  Place at(const Place& place, const Place& spoke) const {
    return origin + spoke * place.at[0] + way * place.at[1];
  }

  Place origin, way;
};

struct Feature {
  enum class Kind : std::uint8_t {
    outline,    // An extrusion that cuts the outline of a view.
    extrusion,  // Between two heights.
    turning,    // Its profile has radii for x and heights for y, as that of a bore has.
    bore,
    slanted_bore,  // It lies in the plane across its axis.
    slanted_cut,   // An extrusion along such a direction.
    rim            // A chamfer or a fillet along one chain. The flat face is on its left.
  };

  bool is_turned() const { return kind == Kind::turning || kind == Kind::bore; }

  bool is_slanted() const { return kind == Kind::slanted_bore || kind == Kind::slanted_cut; }

  // Of a place of the profile of an extrusion, or of a step in it.
  Place lifted_step(const Place& step, double height) const {
    return is_slanted() ? first_spoke() * step.at[0] +
                              cross(slant.way, first_spoke()) * step.at[1] + slant.way * height
                        : in_space(axis, step, height);
  }
  Place lifted(const Place& place, double height) const {
    return slant.origin + lifted_step(place, height);
  }

  Turning_axis turning_axis() const {
    return kind == Kind::slanted_bore
               ? slant
               : Turning_axis{in_space(axis, centre, 0), in_space(axis, {}, 1)};
  }
  Place first_spoke() const { return in_space(is_slanted() ? axis : next(axis), {}, 1); }

  Kind kind;
  Axis axis;
  Profile profile;
  double cost;
  std::array<double, 2> heights =
      {};  // For a rim: that of the flat face, and that at which it ends on the wall.
  Place centre = {};
  bool is_round = false;  // Of a rim.
  bool adds = false;      // Else it cuts.
  // Of a rim: the ways of the chains before and after it, with which it makes a mitre. Or 0.
  std::array<Place, 2> mitres = {};
  Turning_axis slant = {};  // If it is slanted.
};

using Shared_feature = std::shared_ptr<const Feature>;

// The box of what it cuts or adds, or one a little larger.
Box reach_of(const Feature& feature);

}  // namespace CGAL::Solid_reconstruction::internal::features
