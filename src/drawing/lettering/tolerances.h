// SPDX-License-Identifier: GPL-3.0-or-later
// The tolerances of lettering. A height is that of the capitals of the text at hand, and a cost is
// 1 minus the cosine between the features of two shapes, with what their proportions add.
#pragma once

namespace CGAL::Solid_reconstruction::internal::drawing::lettering {

// clang-format off

// No letter on a sheet is larger.
constexpr double largest = 16;          // millimetres

// Nor is a smaller one meant to be read.
constexpr double smallest = 0.7;        // millimetres

// Slanting text runs beside a line that is longer.
constexpr double shortest_guide = 5;    // millimetres

// Slanting text is the rarer, so its letters count for less.
constexpr double slanted_worth = 0.85;  // ratio

// The pieces of one stroke or area meet within this.
constexpr double same_point = 0.02;     // millimetres

// A shape that costs less is surely that letter, unless another costs about as little.
constexpr double sure = 0.13;           // cost
constexpr double clear_lead = 0.02;     // cost

// One that costs more is no letter that is known.
constexpr double unknown = 0.24;        // cost

// A sign must fit better to overrule the code that its font gives.
constexpr double overruling = 0.08;     // cost

// Tesseract is believed above this.
constexpr double confident = 85;        // per cent

// The capitals of a typical font are this high.
constexpr double capital = 0.72;        // sizes of the font

// Letters of one font and size differ by less.
constexpr double same_size = 0.12;      // heights

// Letters on one base line stand no farther from it.
constexpr double same_base = 0.3;       // heights

// Letters run the same way within this.
constexpr double same_way = 0.15;       // radians

// A gap that is wider than the usual one by this is a space.
constexpr double space = 0.22;          // heights
constexpr double space_in_ink = 0.3;    // heights

// The words of a line are no farther apart, and two bare numbers are one only within the second.
constexpr double word_gap = 1.45;       // heights
constexpr double number_gap = 0.62;     // heights

// A sign that is drawn beside a word is within this of it, and no larger.
constexpr double sign_reach = 2.4;      // heights

// A smaller shape is a point, a comma or the like.
constexpr double punctuation = 0.48;    // heights

// clang-format on

}  // namespace CGAL::Solid_reconstruction::internal::drawing::lettering
