// SPDX-License-Identifier: GPL-3.0-or-later
// The tolerances of reading a sheet. A millimetre is one of the paper, the grid is that to which
// the file rounds its coordinates, and a height is that of the text at hand.
#pragma once

namespace CGAL::Solid_reconstruction::internal::drawing::tolerance {

// clang-format off

// ---- The paper ----------------------------------------------------------------------------------

// Curves are drawn as chords, so no PDF file is more precise.
constexpr double finest_grid = 0.035;       // millimetres

// No writer of PDF rounds to a coarser one.
constexpr double coarsest_grid = 0.13;      // millimetres

// A sheet without a paper size is taken to be as large as A4, or to have text of the usual height.
constexpr double paper_diagonal = 350;      // millimetres
constexpr double usual_text = 3;            // millimetres

// The centre and the radius of an arc are rounded apart, so its end may be this far off.
constexpr double same_corner = 2.2;         // grid steps

// The lines of a figure that is not on paper touch within this.
constexpr double touching = 5e-5;           // share of the sheet

// Strokes that meet at a smaller angle are tangent.
constexpr double drawn_tangent = 0.1;       // radians

// ---- Strokes ------------------------------------------------------------------------------------

// The gaps of a dashed line are between these.
constexpr double least_gap = 0.15;          // millimetres
constexpr double widest_gap = 3.2;          // millimetres

// A longer line is no chord of a curve.
constexpr double longest_chord = 12;        // millimetres

// The dashes of a centre line differ by more.
constexpr double uneven_dashes = 1.8;       // ratio

// No pen is wider, so a wider fill is no line.
constexpr double widest_pen = 1.2;          // millimetres

// Pens of one weight differ by less. Standard ones differ by 1.4.
constexpr double same_weight = 1.12;        // ratio

// The border has a line that is as long.
constexpr double border_line = 0.8;         // share of the sheet

// A line of hatching has a neighbour within this.
constexpr double widest_pitch = 12;         // millimetres

// ---- Dimensions ---------------------------------------------------------------------------------

// The tip of an arrowhead, or of half of one, is between these.
constexpr double sharpest_arrow = 0.1;      // radians
constexpr double bluntest_arrow = 1.7;      // radians

// Its length is between these.
constexpr double shortest_arrow = 0.8;      // millimetres
constexpr double longest_arrow = 16;        // millimetres

// A tick or a dot that stands for one is no larger.
constexpr double longest_tick = 6;          // millimetres
constexpr double widest_dot = 3.2;          // millimetres

// An extension line begins no farther from the part.
constexpr double extension_gap = 3;         // millimetres

// A dimension line leaves no more room for its text.
constexpr double widest_opening = 40;       // millimetres

// Text stands no farther from its line.
constexpr double text_reach = 2.4;          // heights

// Text that is nearer can only belong to that line.
constexpr double sure_text = 1.25;          // heights

// The lines of one note are no farther apart, from base to base.
constexpr double line_spacing = 2.45;       // heights

// A value may have been rounded to its digits, but not by more than this.
constexpr double rounded_value = 0.04;      // share of the value

// Two scales are one within this.
constexpr double same_scale = 0.012;        // share

// ---- Views --------------------------------------------------------------------------------------

// A smaller figure is a letter or a symbol.
constexpr double least_view = 5;            // millimetres

// A caption or a letter is this near to what it names.
constexpr double near_label = 25;           // millimetres
constexpr double near_caption = 70;         // millimetres

// The pieces of a broken view are no farther apart.
constexpr double widest_break = 16;         // millimetres

// Two views agree on a size within this, and the rounding of the file.
constexpr double same_size = 2e-3;          // share of the size

// Lines are one within this, beyond the rounding of the file.
constexpr double same_line = 0.08;          // millimetres

// Two outlines are alike within this.
constexpr double same_outline = 0.015;      // share of the size

// clang-format on

}  // namespace CGAL::Solid_reconstruction::internal::drawing::tolerance
