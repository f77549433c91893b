// SPDX-License-Identifier: GPL-3.0-or-later
// What the text of a sheet says.
#pragma once

#include <CGAL/Solid_reconstruction/Sheet_reading.h>

#include <string>
#include <string_view>
#include <vector>

namespace CGAL::Solid_reconstruction::internal::annotated {

struct Number {
  double value;
  double rounding;  // Half a unit of its last digit.
  bool is_diameter = false;
};

// Of a text that names a length, such as `12,5 ±0,1`, `(40)`, `2x Ø6` or `M8`.
std::optional<Number> number_in(std::string_view text);

// 2 for a text that has `2:1`.
std::optional<double> ratio_in(std::string_view text);

// Of a note such as `t = 3`, `3 THK` or `THICKNESS: 3`.
std::optional<double> thickness_in(std::string_view text);

// What a note says of a hole or a bolt.
struct Hole_note {
  struct Bore {
    std::optional<double> diameter;  // Nothing for the core of a thread.
    std::optional<double> depth = {};
    bool is_through = false;
  };

  std::optional<double> thread;  // Its outer diameter.
  bool is_unified = false;       // Then that is in inches, else in millimetres.
  std::vector<Bore> bores;
};

// Of lines such as `4x Ø6 THRU`, `Ø10.5 X 6.5`, `Ø5 12 DEEP` or `M6x1 - 6H`.
Hole_note hole_note_in(const std::vector<std::string>& lines);

std::optional<Projection_angle> angle_in(std::string_view text);

// Whether it has one of the words, which are in lower case, without spaces, and parted by `|`.
bool has_any_of(std::string_view text, std::string_view words);

}  // namespace CGAL::Solid_reconstruction::internal::annotated
