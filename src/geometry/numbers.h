// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <CGAL/Solid_reconstruction/Point.h>

#include <cstddef>
#include <optional>
#include <string>

namespace CGAL::Solid_reconstruction::internal {

// The shortest text that reads back as this double.
std::string shortest_text(double number);

// The number of digits after the point in the decimal of the number, if that is finite.
std::optional<std::size_t> decimal_places(const Rational& number);

}  // namespace CGAL::Solid_reconstruction::internal
