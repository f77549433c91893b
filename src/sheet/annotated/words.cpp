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

// The same, but a space after a number becomes `;`, which parts it from the next.
std::string plain_numbers(std::string_view text) {
  std::string own(text);
  for (std::size_t i = 1; i < own.size(); ++i)
    own[i] = own[i] == ' ' && is_digit(own[i - 1]) ? ';' : own[i];
  return plain(own);
}

// Such as the `4x` before a diameter.
void take_count(std::string_view& text) {
  if (std::string_view rest = text; take_number(rest) && (take(rest, "x") || take(rest, ";x")) &&
                                    !rest.empty() && !is_digit(rest[0]))
    text = rest;
}

bool take_any(std::string_view& text, std::initializer_list<std::string_view> words) {
  return std::any_of(words.begin(), words.end(),
                     [&](std::string_view word) { return take(text, word); });
}

// Such as `M6x1`, `1/4-20 UNC` or `#10-32 UNF`.
bool take_thread(std::string_view& text, Hole_note& note) {
  constexpr double smallest_numbered = 0.06, step_of_number = 0.013;  // Inches.
  std::string_view rest = text;
  const bool is_metric = take(rest, "m");
  take(rest, "#");
  const std::optional<Number> size = take_number(rest);
  const std::optional<Number> divisor = take(rest, "/") ? take_number(rest) : std::nullopt;
  const bool has_pitch = take_any(rest, {is_metric ? "x" : "-", ";x"}) && take_number(rest);
  if (!size || (!is_metric && !(has_pitch && take_any(rest, {"un", ";un"})))) return false;
  note.thread = divisor                        ? size->value / divisor->value
                : is_metric || size->value < 1 ? size->value
                                               : smallest_numbered + step_of_number * size->value;
  note.is_unified = !is_metric;
  text = rest;
  return true;
}

// A sign that the file gives no meaning may be that of a depth, or of a tolerance, which is small.
void read_depth(std::string_view rest, Hole_note::Bore& bore) {
  while (!rest.empty()) {
    bore.is_through = bore.is_through || take_any(rest, {"thru", "through", "durch"});
    const bool is_doubtful = take(rest, "@");
    const bool has_sign = is_doubtful || take_any(rest, {"\u21a7", "depth", "deep", "x"});
    const std::optional<Number> number = take_number(rest);
    if (!number) {
      rest.remove_prefix(has_sign || rest.empty() ? 0 : 1);
    } else if (take_any(rest, {"deep", ";deep", "dp", ";dp", "tief", ";tief"}) ||
               (has_sign && !take_any(rest, {"\u00b0", "@"}) &&
                (!is_doubtful || number->value >= 1))) {
      bore.depth = number->value;
    }
  }
}

// A line names a bore, or else says more of the last one.
void read_hole_line(std::string_view rest, Hole_note& note) {
  take_count(rest);
  if (take_any(rest, {"din", "iso"}) && take_number(rest)) take_any(rest, {";-", "-", ";"});
  take_any(rest, {"\u2334", "c'bore", "cbore"});
  std::string_view own = rest;
  const bool has_sign = take_any(own, {"@@", "@"});
  const std::optional<Number> number = take_number(own);
  if (take_thread(rest, note)) {
    read_depth(rest, note.bores.emplace_back());
  } else if (number && !take_any(own, {"deep", ";deep"})) {
    Hole_note::Bore bore{number->value};
    read_depth(own, bore);
    if (has_sign || bore.depth || bore.is_through) note.bores.push_back(bore);
  } else if (!note.bores.empty()) {
    read_depth(rest, note.bores.back());
  }
}

}  // namespace

Hole_note hole_note_in(const std::vector<std::string>& lines) {
  Hole_note note;
  for (const std::string& line : lines) read_hole_line(plain_numbers(line), note);
  return note;
}

std::optional<Number> number_in(std::string_view text) {
  const std::string own = plain_numbers(text);
  std::string_view rest = own;
  take(rest, "(");
  take_count(rest);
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
