// SPDX-License-Identifier: GPL-3.0-or-later
/// \file
/// The input of a reconstruction from drawings: orthographic views and cross sections.
#pragma once

#include <CGAL/Solid_reconstruction/Curve.h>
#include <CGAL/Solid_reconstruction/Point.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace CGAL::Solid_reconstruction {

namespace internal {
struct Source_of_views;
}

/// \addtogroup PkgSolidReconstructionInput
/// @{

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

/// What makes a view a full or a half section: the material before a plane is taken away.
struct Cut {
  /// What the plane passes through. A point is hatched if it is within an odd number of these
  /// polygons.
  std::vector<std::vector<Drawn_point>> hatched;
  /// Of the plane. If it is not given, the plane is put where the other views agree best with the
  /// hatching.
  std::optional<Rational> depth = {};
  /// For a half section: two opposite corners of the rectangle of the drawing that is cut.
  std::optional<std::array<Drawn_point, 2>> window = {};
};

/// Every line is the image of creases of the solid, and every crease is drawn, unless it is seen
/// end on.
struct View {
  std::string name;  ///< For diagnostics.
  Projection projection;
  std::vector<Drawn_line> lines;

  /// If set, the same holds only of what is within it. Lines are still hidden by the whole solid.
  std::optional<Detail_prism> detail = {};
  /// Curved edges and silhouettes. Lines where two faces are tangent may be drawn or not.
  std::vector<Drawn_curve> curves = {};
  /// If set, the view is a section, and need not have hidden lines.
  std::optional<Cut> cut = {};
  /// Lines that may stand for an edge or for none, such as the end of a thread.
  std::vector<Drawn_line> optional_lines = {};
  /// If set, the view was picked out of an annotated sheet, and its lines meet within this distance
  /// on that sheet.
  std::optional<double> annotated = {};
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

  /// Set by `read_views()` for a drawing, whose dimensions and notes then count too. It is ignored
  /// once the views are changed.
  std::shared_ptr<const internal::Source_of_views> source = {};
};

/// The standard views, for x to the right, y to the back and z up.
enum class Side { front, top, right, back, bottom, left };
/// That of a standard view, with no offset.
Projection projection_from(Side side);
/// The name of the enumerator.
std::string to_string(Side side);

/// @}

}  // namespace CGAL::Solid_reconstruction
