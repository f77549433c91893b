// SPDX-License-Identifier: GPL-3.0-or-later
/// \file
/// The input of a reconstruction from drawings: orthographic views and cross sections.
#pragma once

#include <CGAL/Solid_reconstruction/Curve.h>
#include <CGAL/Solid_reconstruction/Point.h>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace CGAL::Solid_reconstruction {

/// A point of a drawing.
struct Drawn_point {
  Rational u, v;

  friend bool operator==(const Drawn_point& a, const Drawn_point& b) {
    return a.u == b.u && a.v == b.v;
  }
  friend bool operator!=(const Drawn_point& a, const Drawn_point& b) { return !(a == b); }
};

/// Where lines of several types overlap, the earlier of these holds.
enum class Line_type : std::uint8_t {
  visible,  ///< The first thing that the viewer meets there is a crease.
  hidden,   ///< The first thing is not.
  unknown   ///< Either.
};

/// Lines may repeat, overlap, cross or come in pieces.
struct Drawn_line {
  Drawn_point from, to;
  Line_type type = Line_type::unknown;
  std::size_t origin = 0;  ///< The number of the line of the file that it came from, or 0.
};

/// A curve of a drawing, whose points are (u, v, 0).
struct Drawn_curve {
  Curve curve;
  Line_type type = Line_type::unknown;
};

/// A point p is drawn at `offset` + (p·right, p·up). The viewer is on the side to which right × up
/// points, and the *depth* of p is p·(right × up). The two need only not be parallel.
struct Projection {
  Point right, up;
  Drawn_point offset = {};
};

/// The part of space that a detail view shows, its boundary included.
struct Detail_prism {
  std::vector<Drawn_point> window;  ///< A polygon of the drawing.
  std::optional<Rational> least_depth, greatest_depth;
};

/// Every line is the image of creases of the solid, and every crease is drawn, unless it is seen
/// end on.
struct View {
  std::string name;  ///< For diagnostics.
  Projection projection;
  std::vector<Drawn_line> lines;

  /// If set, the same holds only of what is within it. Lines are still hidden by the whole solid.
  std::optional<Detail_prism> detail = {};
  /// The rims of cylinders and cones that are seen along their axes. Other views draw their
  /// silhouettes, and may draw the lines where they are tangent to other faces.
  std::vector<Drawn_curve> curves = {};
};

/// The material just behind a plane is exactly what is hatched.
struct Section {
  std::string name;
  Projection projection;
  Rational depth;  ///< Of the plane.
  /// Polygons. A point is hatched if it is within an odd number of them.
  std::vector<std::vector<Drawn_point>> hatched;
};

/// At least two views that are no details must be from directions that are not parallel.
struct Views {
  std::vector<View> views;
  std::vector<Section> sections = {};
};

/// The standard views, for x to the right, y to the back and z up.
enum class Side { front, top, right, back, bottom, left };
/// That of a standard view, with no offset.
Projection projection_from(Side side);
/// The name of the enumerator.
std::string to_string(Side side);

}  // namespace CGAL::Solid_reconstruction
