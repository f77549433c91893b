// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/svg_syntax.h"

#include "io/numbers.h"

#include <algorithm>
#include <stdexcept>

namespace CGAL::Solid_reconstruction::internal {
namespace {

constexpr std::string_view blanks = " \t\n\r";

std::string_view trim(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(blanks), text.size()));
  return text.substr(0, text.find_last_not_of(blanks) + 1);
}

class Scanner {
public:
  explicit Scanner(std::string_view text) : text_(text) {}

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

  void skip_unit() {
    while (has(0, "abcdefghijklmnopqrstuvwxyz%")) text_.remove_prefix(1);
  }

private:
  bool has(std::size_t i, std::string_view characters) const {
    return i < text_.size() && characters.find(text_[i]) != std::string_view::npos;
  }

  std::string_view text_;
};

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

// Passes over what comes before the end point of a curve.
void skip_controls(char command, Scanner& scanner) {
  const int numbers = command == 'c' ? 4 : command == 'a' ? 3 : command == 't' ? 0 : 2;
  for (int i = 0; i < numbers; ++i) scanner.number();
  for (int flag = 0; flag < 2 && command == 'a'; ++flag) scanner.letter();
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
  for (Scanner scanner(text); !scanner.is_at_end(); scanner.skip_unit())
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

Svg_path read_path(std::string_view text) {
  Svg_path path;
  Triple at;
  Triple start;
  char written = 0;
  for (Scanner scanner(text); !scanner.is_at_end();) {
    // Numbers without a letter repeat the command; after a move, they are lines.
    const bool repeats = scanner.is_at_number() && written != 0 && written != 'z' && written != 'Z';
    written = !repeats ? scanner.letter() : written == 'm' ? 'l' : written == 'M' ? 'L' : written;
    const char command = static_cast<char>(written | 0x20);
    const bool is_curve = std::string_view("csqta").find(command) != std::string_view::npos;
    if (!is_curve && std::string_view("mlhvz").find(command) == std::string_view::npos)
      throw std::invalid_argument(quote({&written, 1}) + " is not a command of a path");
    if (is_curve) skip_controls(command, scanner);
    Triple to = command == 'z' ? start : at;
    for (const std::size_t i : {0U, 1U}) {
      if (command == 'z' || command == (i == 0 ? 'v' : 'h')) continue;
      to.at[i] = scanner.number() + (written == command ? at.at[i] : Rational(0));
    }
    if (command == 'm') start = to;
    if (is_curve) ++path.curves;
    if (!is_curve && command != 'm') path.segments.push_back({at, to});
    at = to;
  }
  return path;
}

}  // namespace CGAL::Solid_reconstruction::internal
