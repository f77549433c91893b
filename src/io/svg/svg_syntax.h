// SPDX-License-Identifier: GPL-3.0-or-later
// The small languages within the attributes of SVG. They throw `std::invalid_argument`.
#pragma once

#include "io/Placement.h"

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// The values of attributes and properties, by their names.
class Svg_style {
public:
  // Empty if it has none.
  const std::string& operator[](std::string_view name) const;
  void set(const std::string& name, std::string_view value);

private:
  std::map<std::string, std::string, std::less<>> values_;
};

std::string_view without_spaces(std::string_view text);

// The pieces between any of the separators, without spaces around them, and none empty.
std::vector<std::string_view> split_at(std::string_view text, std::string_view separators);

struct Svg_quantity {
  Rational number;
  std::string unit;  // In lower case.
};

// Parted by spaces, commas or signs.
std::vector<Svg_quantity> read_quantities(std::string_view text);

// Nothing for pixels, which have no true size, and for relative units.
std::optional<Rational> in_millimetres(const Svg_quantity& length);

// What relative lengths refer to, in user units.
struct Svg_measures {
  enum class Axis : std::uint8_t { x, y, diagonal };

  std::optional<Triple> viewport;
  std::string font_size;  // As written, since it is seldom needed.

  Rational length(const Svg_quantity& quantity, Axis axis) const;
  // Of a single one; 0 if the text is empty.
  Rational length(std::string_view text, Axis axis) const;
};

// From `transform` and the properties that go with it, as an attribute or as CSS writes them.
Placement transform_of(const Svg_style& style, const Svg_measures& measures);

// The origin and the size. Nothing if the element has no `viewBox`.
std::optional<std::array<Triple, 2>> view_box_of(const Svg_style& style);

// Puts a view box, whose size is positive, into a viewport at the origin.
Placement fit_view_box(const std::array<Triple, 2>& box, const Triple& size,
                       std::string_view preserve_aspect_ratio);

// A chain of lines and curves.
struct Svg_subpath {
  struct Step {
    Triple to;
    std::optional<Curve> curve = std::nullopt;
  };
  Triple start;
  std::vector<Step> steps = {};
};
using Svg_path = std::vector<Svg_subpath>;

Svg_path read_path(std::string_view text);

bool is_svg_shape(std::string_view name);
// Empty if the shape has no size.
Svg_path path_of_shape(std::string_view name, const Svg_style& style, const Svg_measures& measures);

}  // namespace CGAL::Solid_reconstruction::internal
