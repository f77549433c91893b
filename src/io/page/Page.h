// SPDX-License-Identifier: GPL-3.0-or-later
// A drawing sheet as a viewer shows it, whatever its format. All places have y up and z = 0.
#pragma once

#include "fitting/Path.h"
#include "io/Pen.h"
#include "planar/Polygon_set.h"

#include <CGAL/Solid_reconstruction/Unit.h>
#include <CGAL/Solid_reconstruction/Views.h>

#include <string>
#include <tuple>

namespace CGAL::Solid_reconstruction::internal {

// All that the strokes of one kind have in common.
struct Stroke_style {
  auto key() const { return std::tie(pen, width, colour, layer); }
  bool operator<(const Stroke_style& other) const { return key() < other.key(); }

  Pen pen = Pen::continuous;
  double width = 0;                   // 0 if it is not known.
  std::size_t colour = 0, layer = 0;  // Only their equality matters.
};

// When something was painted. The pieces of one stroke have the same.
using Paint_order = std::size_t;

// A polyline, or the samples of one curve.
struct Trace {
  Places places;
  std::size_t style;
  Paint_order order;
  bool is_curve = false;
  std::optional<Path> curve = {};  // If the file gives it precisely.
  // Among the exact lines of the page, or its exact curves.
  std::optional<std::size_t> exact = {};
};

struct Fill {
  Polygon_set area;
  std::size_t colour;
  Paint_order order;
};

// What hides all that was painted before it: an area in the colour of the paper, or such a stroke.
struct Mask {
  Polygon_set area;
  Paint_order order;
  double width = 0;  // Of a stroke, whose polyline is the only ring.
};

// One letter of a font.
struct Glyph {
  char32_t code;         // 0 if the font does not tell.
  Place start, advance;  // Along the base line.
  Place up;              // As long as the size of the font.
  std::size_t font;
  std::optional<std::size_t> outline;
  Paint_order order;
  bool is_invisible = false;  // It lies over strokes that show the same, so that it can be found.
};

// One line of text.
struct Label {
  Place way() const { return unit(end - start); }
  Place middle() const { return between(start, end, 0.5) + left_of(way()) * (height / 2); }
  Places corners() const {
    const Place up = left_of(way()) * height;
    return {start, end, end + up, start + up};
  }

  std::string text;
  Place start, end;  // Of its base line. They differ.
  double height;     // Of its capitals.
  Paint_order order = 0;
  std::vector<std::string> alternatives = {};  // If it was read from shapes, some of them doubtful.
};

// What the strokes within a box say.
struct Comment {
  Box box;
  std::string text;
};

// One that the file names as such, in place of drawing it.
struct Arrowhead {
  Place tip, way;
  double size;
};

enum class Dimension_kind : std::uint8_t { linear, ordinate, diameter, radius, angular };

// One that the file names as such.
struct Given_dimension {
  Dimension_kind kind;
  // What it measures between: for a radius the centre and the rim, for an ordinate the origin and
  // the feature, and for an angle a place on each leg.
  std::array<Place, 2> ends;
  Place way;   // In which a linear or an ordinate one measures.
  Place line;  // A place on its line.
  Label label;
  double degrees = 0;  // That an angular one spans.
};

struct Page {
  std::vector<Stroke_style> styles;
  std::vector<Trace> traces;  // In the order of painting, as the next four are.
  std::vector<Fill> fills;
  std::vector<Mask> masks;
  std::vector<Glyph> glyphs;
  std::vector<Label> labels;  // In formats that have lines of text, and no glyphs.
  std::vector<std::string> fonts;
  std::vector<Polygon_set> outlines;  // Of glyphs, for a font of size 1.
  std::vector<Comment> comments;
  std::vector<Arrowhead> arrowheads;
  std::vector<Given_dimension> dimensions;
  std::vector<Places> hatched;  // The borders of hatching that is not drawn line by line.
  std::vector<Box> images;
  std::vector<Drawn_line> exact_lines;
  std::vector<Curve> exact_curves;
  std::optional<Unit> unit;
  std::size_t number = 1;
  // Its lengths are those of a print in millimetres, not those of the part, and they are rounded.
  bool is_paper = false;
};

// Takes away what the masks hide, and the masks.
void apply_masks(Page& page);

// So that the direction of length 1 points to the right. Its lines are then no longer exact.
Page turned(Page page, const Place& way);

// What a letter shows in the fonts of tolerance signs that CAD programs come with, or itself.
char32_t in_font(char32_t code, const std::string& font);

}  // namespace CGAL::Solid_reconstruction::internal
