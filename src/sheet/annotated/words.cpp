// SPDX-License-Identifier: GPL-3.0-or-later
#include "sheet/annotated/words.h"

#include <algorithm>
#include <cctype>
#include <cmath>

namespace CGAL::Solid_reconstruction::internal::annotated {
namespace {

bool is_digit(char c) { return c >= '0' && c <= '9'; }

// In lower case, and without spaces. Each way to write the sign of a diameter becomes `@`. So does
// a character that the file gives no meaning, as that sign often is.
std::string plain(std::string_view text) {
  static constexpr std::array<std::string_view, 8> signs{"\u00d8", "\u00f8", "\u2300", "\u2205",
                                                         "\u03a6", "\ufffd", "%%c",    "%%C"};
  std::string result;
  while (!text.empty()) {
    const auto* const sign = std::find_if(signs.begin(), signs.end(), [&](std::string_view own) {
      return text.substr(0, own.size()) == own;
    });
    const char c = text[0];
    if (sign != signs.end() || c != ' ')
      result += sign != signs.end()    ? '@'
                : c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a')
                                       : c;
    text.remove_prefix(sign != signs.end() ? sign->size() : 1);
  }
  return result;
}

bool take(std::string_view& text, std::string_view word) {
  if (text.substr(0, word.size()) != word) return false;
  text.remove_prefix(word.size());
  return true;
}

// With a point or a comma.
std::optional<Number> take_number(std::string_view& text) {
  constexpr std::size_t most_digits = 12;
  double value = 0;
  double unit = 1;
  bool has_point = false;
  std::size_t end = 0;
  for (; end < text.size() && end < most_digits; ++end) {
    if (is_digit(text[end])) {
      value = 10 * value + (text[end] - '0');
      unit /= has_point ? 10 : 1;
    } else if (!has_point && (text[end] == '.' || text[end] == ',') && end + 1 < text.size() &&
               is_digit(text[end + 1])) {
      has_point = true;
    } else {
      break;
    }
  }
  text.remove_prefix(end);
  return value > 0 ? std::optional(Number{value * unit, unit / 2}) : std::nullopt;
}

// That which ends just before a place in the text.
std::optional<Number> number_before(std::string_view text, std::size_t end) {
  const std::size_t first = text.substr(0, end).find_last_not_of("0123456789.,") + 1;
  std::string_view digits = text.substr(first, end - first);
  return take_number(digits);
}

}  // namespace

std::optional<Number> number_in(std::string_view text) {
  // A space parts a number from its tolerance.
  std::string own(text);
  for (std::size_t i = 1; i < own.size(); ++i)
    own[i] = own[i] == ' ' && is_digit(own[i - 1]) ? ';' : own[i];
  own = plain(own);
  std::string_view rest = own;
  take(rest, "(");
  if (std::string_view counted = rest; take_number(counted) &&
                                       (take(counted, "x") || take(counted, ";x")) &&
                                       !counted.empty() && !is_digit(counted[0]))
    rest = counted;
  const bool is_diameter = take(rest, "@") || take(rest, "m");
  std::optional<Number> number = take_number(rest);
  if (!number || take(rest, "\u00b0") || take(rest, ":") || take(rest, "/")) return std::nullopt;
  number->is_diameter = is_diameter;
  return number;
}

std::optional<double> ratio_in(std::string_view text) {
  const std::string own = plain(text);
  for (std::size_t colon = own.find(':'); colon != std::string::npos;
       colon = own.find(':', colon + 1)) {
    std::string_view rest = std::string_view(own).substr(colon + 1);
    const std::optional<Number> first = number_before(own, colon);
    const std::optional<Number> second = take_number(rest);
    if (first && second && std::min(first->value, second->value) <= 3 && !take(rest, ":"))
      return first->value / second->value;
  }
  return std::nullopt;
}

std::optional<double> thickness_in(std::string_view text) {
  const std::string own = plain(text);
  for (const std::string_view word : {"thickness", "thick", "thk", "dicke", "t="}) {
    const std::size_t start = own.find(word);
    if (start == std::string::npos ||
        (word == "t=" && start > 0 &&
         std::isalpha(static_cast<unsigned char>(own[start - 1])) != 0))
      continue;
    std::string_view rest = std::string_view(own).substr(start + word.size());
    rest.remove_prefix(std::min(rest.find_first_not_of(":="), rest.size()));
    std::optional<Number> number = take_number(rest);
    if (!number) number = number_before(own, own.substr(0, start).find_last_not_of("min\"") + 1);
    if (number) return number->value;
  }
  return std::nullopt;
}

std::optional<Projection_angle> angle_in(std::string_view text) {
  if (has_any_of(text, "firstangle|1stangle|europeanprojection")) return Projection_angle::first;
  if (has_any_of(text, "thirdangle|3rdangle|americanprojection")) return Projection_angle::third;
  return std::nullopt;
}

bool has_any_of(std::string_view text, std::string_view words) {
  const std::string own = plain(text);
  for (std::size_t start = 0, end = 0; end != std::string_view::npos; start = end + 1) {
    end = words.find('|', start);
    if (own.find(words.substr(start, end - start)) != std::string::npos) return true;
  }
  return false;
}

}  // namespace CGAL::Solid_reconstruction::internal::annotated
