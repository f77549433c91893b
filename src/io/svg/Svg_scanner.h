// SPDX-License-Identifier: GPL-3.0-or-later
// The numbers and letters in an attribute of SVG.
#pragma once

#include "io/files.h"
#include "io/text/numbers.h"

#include <algorithm>
#include <stdexcept>
#include <string_view>

namespace CGAL::Solid_reconstruction::internal {

class Svg_scanner {
public:
  explicit Svg_scanner(std::string_view text) : text_(text) {}

  bool is_at_end() {
    text_.remove_prefix(std::min(text_.find_first_not_of(" \t\n\r,"), text_.size()));
    return text_.empty();
  }

  bool is_at_number() { return !is_at_end() && has(0, "+-.0123456789"); }

  char letter() {
    if (is_at_end()) throw std::invalid_argument("the path is cut short");
    const char c = text_[0];
    text_.remove_prefix(1);
    return c;
  }

  // A second point or a sign begins the next number.
  Rational number() {
    if (!is_at_number()) throw std::invalid_argument(quote(text_) + " is not a number");
    const auto after_digits = [&](std::size_t i) {
      return std::min(text_.find_first_not_of("0123456789", i), text_.size());
    };
    std::size_t end = after_digits(has(0, "+-") ? 1 : 0);
    if (has(end, ".")) end = after_digits(end + 1);
    if (const std::size_t digits = end + (has(end + 1, "+-") ? 2 : 1);
        has(end, "eE") && has(digits, "0123456789"))
      end = after_digits(digits);
    Rational value;
    parse_number(text_.substr(0, end), value);
    text_.remove_prefix(end);
    return value;
  }

  // The letters that follow a number at once.
  std::string unit() {
    std::size_t end = 0;
    while (has(end, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ%")) ++end;
    std::string letters = lower_case(text_.substr(0, end));
    text_.remove_prefix(end);
    return letters;
  }

private:
  bool has(std::size_t i, std::string_view characters) const {
    return i < text_.size() && characters.find(text_[i]) != std::string_view::npos;
  }

  std::string_view text_;
};

}  // namespace CGAL::Solid_reconstruction::internal
