// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <CGAL/Solid_reconstruction/Point.h>

#include <optional>
#include <string>
#include <string_view>

namespace CGAL::Solid_reconstruction::internal {

// As the public one, but without the allocations of a new number.
void parse_number(std::string_view text, Rational& number);

// The shortest decimal that gives this binary number. Throws `std::invalid_argument`.
Rational shortest_decimal(double number);
Rational shortest_decimal(float number);

// Whether a number that was computed is no larger than one that could be read.
bool is_within_limits(const Rational& number);

std::optional<long> parse_integer(std::string_view text);

// A piece of a file in quotation marks, short and printable, for a message.
std::string quote(std::string_view text);

}  // namespace CGAL::Solid_reconstruction::internal
