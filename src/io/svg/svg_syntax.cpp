// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/svg/svg_syntax.h"

#include "io/svg/Svg_scanner.h"
#include "io/text/numbers.h"

#include <algorithm>
#include <stdexcept>

namespace CGAL::Solid_reconstruction::internal {
namespace {

constexpr std::string_view blanks = " \t\n\r";

std::string_view trim(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(blanks), text.size()));
  return text.substr(0, text.find_last_not_of(blanks) + 1);
}

Placement one_transform(std::string_view name, const std::vector<Rational>& a) {
  Placement result;
  const std::size_t count = a.size();
  if (name == "matrix" && count == 6) {
    result = {{{{{a[0], a[1], 0}}, {{a[2], a[3], 0}}, {{0, 0, 1}}}}, {{a[4], a[5], 0}}};
  } else if (name == "translate" && (count == 1 || count == 2)) {
    result.origin = {{a[0], count == 2 ? a[1] : 0, 0}};
  } else if (name == "scale" && (count == 1 || count == 2)) {
    result.columns[0].at[0] = a.front();
    result.columns[1].at[1] = a.back();
  } else if (name == "rotate" && (count == 1 || count == 3)) {
    result = rotation(a[0]);
    const Triple centre = count == 3 ? Triple{{a[1], a[2], 0}} : Triple{};
    result.origin = centre - result.direction(centre);
  } else if (const Triple x = count == 1 ? rotation(a[0]).columns[0] : Triple{};
             (name == "skewX" || name == "skewY") && x.at[0] != 0) {
    (name == "skewX" ? result.columns[1].at[0] : result.columns[0].at[1]) = x.at[1] / x.at[0];
  } else {
    throw std::invalid_argument(quote(name) + " with " + std::to_string(count) +
                                " numbers is not a transform");
  }
  return result;
}

}  // namespace

void read_declarations(std::string_view text, Svg_style& style) {
  while (!text.empty()) {
    const std::string_view declaration = text.substr(0, text.find(';'));
    text.remove_prefix(std::min(declaration.size() + 1, text.size()));
    const std::size_t colon = declaration.find(':');
    if (colon != std::string_view::npos)
      style[std::string(trim(declaration.substr(0, colon)))] = trim(declaration.substr(colon + 1));
  }
}

std::vector<Rational> read_numbers(std::string_view text) {
  std::vector<Rational> numbers;
  for (Svg_scanner scanner(text); !scanner.is_at_end(); scanner.skip_unit())
    numbers.push_back(scanner.number());
  return numbers;
}

Placement read_transform(std::string_view text) {
  Placement result;
  for (text = trim(text); !text.empty() && text != "none";) {
    const std::size_t open = text.find('(');
    const std::size_t close = text.find(')');
    if (close == std::string_view::npos || open > close)
      throw std::invalid_argument(quote(text) + " is not a transform");
    result = result.after(one_transform(trim(text.substr(0, open)),
                                        read_numbers(text.substr(open + 1, close - open - 1))));
    text.remove_prefix(std::min(text.find_first_not_of(" \t\n\r,", close + 1), text.size()));
  }
  return result;
}

}  // namespace CGAL::Solid_reconstruction::internal
