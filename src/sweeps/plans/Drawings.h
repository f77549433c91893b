// SPDX-License-Identifier: GPL-3.0-or-later
// Views in floating point, in a frame along whose axes they look.
#pragma once

#include "sweeps/plans/Affine_map.h"
#include "sweeps/plans/Stroke_set.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {

// How a line is drawn. Where lines overlap, the earlier of these holds.
enum class Ink : std::uint8_t {
  visible,
  hidden,
  unknown,
  optional,  // It may stand for no edge, as those of a thread do.
  blank
};

// The plane of a section.
struct Hatching {
  bool cuts(const Place& place) const { return window.contains(place); }
  bool covers(const Place& place, Axis axis) const;

  double level;  // Along the axis.
  Box window;
  std::vector<Places> polygons;
};

struct Drawing {
  // The strongest with which a curve is drawn that passes the place in that direction.
  Ink ink_at(const Place& place, const Place& direction, double slack) const;
  bool is_cut_away(const Place& place, double slack) const;
  bool has(Ink ink) const { return std::find(inks.begin(), inks.end(), ink) != inks.end(); }
  void set_strokes(std::vector<Stroke> all, const std::vector<Ink>& own);  // And joins them.

  std::size_t index = 0;  // Among the views, followed by the sections.
  Axis axis = Axis::z;
  double sense = 1;  // The end of the axis at which the viewer is.
  Affine_map from_space, to_sheet;
  Stroke_set strokes;
  std::vector<Ink> inks;
  std::vector<Path> conics;  // Arcs of circles and ellipses, as they were drawn.
  std::optional<Hatching> hatching;
  bool is_whole = true;  // Else it is a detail or a bare section, and may lack any line.
};

struct Drawings {
  // The tolerance is in the units of space. Without one, it is taken from how well the views agree,
  // unless they are to be `exact`.
  Drawings(const Views& views, std::optional<double> tolerance, bool exact);

  bool has_view_along(Axis axis) const;
  bool has_section() const;
  // Whether at least two views are at a right angle. Nothing else here holds otherwise.
  bool can_be_fitted() const;
  // To be called when the strokes of a view have changed.
  void gather_strokes();

  Affine_map from_space;
  std::vector<Drawing> square;    // Those that look along an axis.
  std::vector<Drawing> slanting;  // The others, each in a frame of its own. They are only checked.
  Vector<Stroke_set> drawn;       // The strokes of all the views along each axis.
  Vector<Stroke_set> plain;       // The lines and arcs among them.
  Box box;
  double size = 0;
  double slack = 0;
  bool is_rounded = false;  // The slack is more than exact views would need.

  bool has_polylines = false;  // Chains of short lines were read as curves.
};

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
