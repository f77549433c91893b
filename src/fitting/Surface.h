// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "fitting/Patch.h"
#include "fitting/Path.h"

namespace CGAL::Solid_reconstruction::internal {

// The surface of a true face, with parameters u and v. Its normal is along d/du x d/dv.
//
// On a surface of revolution u is the angle about the axis, and v runs along the profile. On an
// extrusion u runs along the profile, and v along the axis.
struct Surface {
  // The plainest first.
  enum class Kind : std::uint8_t {
    plane,
    cylinder,
    cone,
    sphere,
    torus,
    extrusion,
    revolution,
    patch
  };

  struct Foot {
    Uv uv;
    Place normal;
    double distance;  // Negative behind the surface.
  };

  static Surface plane(const Place& origin, const Place& normal);
  static Surface cylinder(const Place& origin, const Place& axis, double radius);
  // The angle is between the axis and the lines of the cone.
  static Surface cone(const Place& origin, const Place& axis, double radius, double angle);
  static Surface sphere(const Place& centre, const Place& axis, double radius);
  static Surface torus(const Place& centre, const Place& axis, double radius, double tube);
  static Surface extrusion(const Path& profile, const Place& direction);
  // The profile is in one plane with the axis.
  static Surface revolution(const Path& profile, const Place& origin, const Place& axis);
  static Surface of(Patch patch);

  bool is_plane() const { return kind == Kind::plane; }
  bool is_analytic() const { return kind <= Kind::torus; }
  // Whether v runs along straight lines.
  bool is_ruled() const { return kind <= Kind::cone || kind == Kind::extrusion; }

  Place at(const Uv& uv) const;
  Foot foot_of(const Place& place, const std::optional<Uv>& hint = {}) const;
  double distance(const Place& place) const;  // That of the foot, and quicker.

  // Of u or v; 0 if it has none.
  double period(std::size_t direction) const;
  // The step from one value of a parameter to another, the short way round.
  double difference(std::size_t direction, double from, double to) const;

  // The least (`end` 0) or the greatest v, if all u give one point there.
  std::optional<double> pole(std::size_t end) const;
  // The end whose pole is within reach of the place.
  std::optional<std::size_t> pole_at(const Place& place, double reach) const;

  // The parameters of a polyline on it, without jumps by a period. At a pole, u is that of the
  // next point.
  std::vector<Uv> trace(const Places& places, double reach) const;

  // By how much u changes at a pole, between two values, for a face that is on the left.
  double turn_at_pole(std::size_t end, double from, double to) const;

  Kind kind = Kind::plane;
  Place origin{}, axis{}, first{};  // u is 0 in the direction `first`.
  double radius = 0;  // At the origin. For a torus it is that of the middle of its tube.
  double angle = 0;
  double tube = 0;  // The radius of a sphere, or of the tube of a torus.
  std::optional<Path> profile;
  std::shared_ptr<const Patch> patch;
};

}  // namespace CGAL::Solid_reconstruction::internal
