// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "fitting/Path.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {

inline Place direction_of(Axis axis) {
  Place direction{};
  direction[axis] = 1;
  return direction;
}

inline Place with(Place place, Axis axis, double value) {
  place[axis] = value;
  return place;
}

inline Place flattened(const Place& place, Axis axis) { return with(place, axis, 0); }

// The axis that is neither of two others.
inline Axis third(Axis a, Axis b) { return next(a) == b ? previous(a) : next(a); }

// A piece of a drawn line or curve that turns back in neither coordinate. It lies in the plane
// through the origin that is square to its axis, and also stands for the wall that it sweeps out
// along that axis. It is cheap to copy.
class Stroke {
public:
  enum class Kind : std::uint8_t { line, arc, free };

  // Of a place from the stroke, or from its continuation. Its left is the positive side.
  struct Offset {
    double distance;
    Place normal;
    double curvature;  // Positive if it turns left.
  };

  Stroke(Axis axis, const Place& from, const Place& to, double slack);
  Stroke(Axis axis, const Place& centre, double radius, const Place& from, const Place& to,
         double slack);
  Stroke(Axis axis, const std::shared_ptr<const Path>& whole, double from, double to, double slack);

  Axis axis() const { return axis_; }
  Kind kind() const { return kind_; }
  bool is_line() const { return kind_ == Kind::line; }
  const std::array<Place, 2>& ends() const { return ends_; }
  Place chord() const { return ends_[1] - ends_[0]; }
  const Place& centre() const { return centre_; }
  double radius() const { return std::abs(radius_); }
  const std::shared_ptr<const Path>& whole() const { return whole_; }  // Of a free one.
  double slack() const { return slack_; }  // How far it may be from where it was meant to be.
  Box box() const;                         // Endless along the axis.

  // The coordinate that is the same all along it, apart from that of its axis.
  std::optional<Axis> level_axis() const;

  // With a parameter from 0 to 1.
  Place at(double parameter) const;
  Place tangent(double parameter) const {
    return cross(offset(at(parameter)).normal, direction_of(axis_));
  }
  double parameter_of(const Place& place) const;
  double parameter_where(Axis along, double value) const;
  Place where(Axis along, double value) const;

  double distance(const Place& place) const;
  Offset offset(const Place& place) const;
  bool is_near(const Place& place, double reach) const;

  // On the same line or curve, and in the same direction.
  Stroke piece(const Place& from, const Place& to) const;
  bool shares_curve_with(const Stroke& other) const { return knots_ == other.knots_; }
  Path path() const;

private:
  // Between two knots a free stroke is the cubic that has their tangents.
  struct Knot {
    Place place, tangent;
    double key;
  };

  double key_of(const Place& place) const { return dot(place, heading_); }
  const Knot* span_at(double key) const;
  Offset offset_in(const Knot* span, const Place& place) const;

  Axis axis_;
  Kind kind_;
  std::array<Place, 2> ends_;
  double slack_;
  Place centre_{};     // A point of a line.
  Place heading_{};    // The normal of a line, or the diagonal along which a free stroke runs.
  double radius_ = 0;  // Negative if it turns right.
  std::shared_ptr<const std::vector<Knot>> knots_;
  std::shared_ptr<const Path> whole_;
};

// A line that is all but level would meet no wall of another view, and is made level.
Stroke levelled(Axis axis, const Place& from, const Place& to, double slack);

// The pieces of a path that lies in the plane of the axis, each with its parameters. Those that
// are straight within the slack become lines, and those that are no longer are left out.
std::vector<Stroke> strokes_along(const Path& path, Axis axis, double slack);

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
