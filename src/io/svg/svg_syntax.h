// SPDX-License-Identifier: GPL-3.0-or-later
// The small languages within the attributes of SVG. They throw `std::invalid_argument`.
#pragma once

#include "io/Placement.h"

#include <cstddef>
#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

using Svg_style = std::map<std::string, std::string>;

// Such as "stroke: black; fill: none". They are added to `style`, over what it has.
void read_declarations(std::string_view text, Svg_style& style);

// Parted by spaces, commas or signs. Units are passed over.
std::vector<Rational> read_numbers(std::string_view text);

Placement read_transform(std::string_view text);

struct Svg_path {
  std::vector<std::array<Triple, 2>> segments;
  std::vector<Curve> curves = {};
};
Svg_path read_path(std::string_view text);

}  // namespace CGAL::Solid_reconstruction::internal
