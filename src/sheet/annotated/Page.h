// SPDX-License-Identifier: GPL-3.0-or-later
// A drawing sheet as it is printed, whatever its format.
#pragma once

#include "fitting/Path.h"
#include "fitting/margins.h"

#include <CGAL/Solid_reconstruction/Unit.h>

#include <string>
#include <tuple>

namespace CGAL::Solid_reconstruction::internal::annotated {

// How a line of a sheet or a sketch is drawn.
enum class Pen : std::uint8_t { continuous, dashed, dash_dot, annotation };

// All that the strokes of one kind have in common.
struct Quill {
  auto key() const { return std::tie(pen, width, colour, layer); }
  bool operator<(const Quill& other) const { return key() < other.key(); }

  Pen pen = Pen::continuous;
  double width = 0;                   // 0 if it is not known.
  std::size_t colour = 0, layer = 0;  // Only their equality matters.
};

// What is drawn without lifting the pen.
struct Trace {
  Places places;
  std::size_t quill;
  std::optional<Path> curve = {};  // If it is one curve, of which the places are samples.
};

// One line of text.
struct Label {
  Place middle() const { return between(start, end, 0.5) + up(); }
  Place up() const { return cross(Place{{0, 0, height / 3}}, unit(end - start)); }

  std::string text;
  Place start, end;  // Of its base line. They differ.
  double height;
};

struct Dimension {
  double span() const { return length(ends[1] - ends[0]); }

  std::array<Place, 2> ends;  // Of its line.
  double value;
  double rounding;  // The most by which the value may be off, for its number of digits.
  bool is_sure;     // The number stands where only its own can.
  bool is_diameter = false;
};

struct Page {
  std::vector<Quill> quills;
  std::vector<Trace> traces;  // In the order of the file.
  std::vector<Places> fills;  // Small polygons, which may be arrowheads.
  std::vector<Places> hatched;
  std::vector<Label> labels;
  std::vector<Dimension> dimensions;  // Those that the file names as such.
  std::vector<Box> images;
  std::optional<Unit> unit;
  bool is_paper = false;  // Its lengths are those of a print in millimetres, not those of the part.
  bool is_rounded = false;
};

// The sizes against which strokes are judged, in the units of the page.
struct Gauge {
  explicit Gauge(const Page& page);

  double reach() const { return margin::same_corner * grid; }

  Box box;
  double millimetre;
  double grid;
};

}  // namespace CGAL::Solid_reconstruction::internal::annotated
