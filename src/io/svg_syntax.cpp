// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/svg_syntax.h"

#include "geometry/Track.h"
#include "geometry/conversions.h"
#include "io/numbers.h"
#include "tidy/plain_curves.h"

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

// What the command for an arc has before its end point.
struct Arc_shape {
  explicit Arc_shape(Scanner& scanner)
      : radii{abs(scanner.number()), abs(scanner.number())},
        axes(rotation(scanner.number())),
        is_large(scanner.letter() != '0'),
        is_positive(scanner.letter() != '0') {}

  // It is found on the unit circle, to which the radii are stretched. If they are too short to
  // reach, they grow.
  std::optional<Arc> between(const Triple& from, const Triple& to) const {
    if (radii[0] == 0 || radii[1] == 0 || is_zero(to - from)) return std::nullopt;
    const Triple half = (to - from) * Rational(1, 2);
    const double x = nearest_double(dot(half, axes.columns[0]) / radii[0]);
    const double y = nearest_double(dot(half, axes.columns[1]) / radii[1]);
    const double sine = std::hypot(x, y);
    if (!(sine > 1e-12 && sine < 1e12)) return std::nullopt;
    const double rise =
        sine > 1 - 1e-12 ? 0
                         : std::sqrt(1 - sine * sine) / sine * (is_large == is_positive ? -1 : 1);
    const auto stretched = [&](double u, double v) {
      return axes.direction({{rounded(u, 1e-13) * radii[0], rounded(v, 1e-13) * radii[1], 0}});
    };
    const Triple centre = from + half + stretched(-y * rise, x * rise);
    const double sense = is_positive ? 1 : -1;
    const double small = 2 * std::asin(rise == 0 ? 1 : sine);
    return Arc{to_point(centre), to_point(from - centre),
               to_point(stretched(sense * (y + x * rise), sense * (y * rise - x))), 0,
               is_large ? full_turn - small : small};
  }

  std::array<Rational, 2> radii;
  Placement axes;
  bool is_large, is_positive;
};

class Path_reader {
public:
  explicit Path_reader(std::string_view text) : scanner_(text) {}

  Svg_path read() && {
    while (!scanner_.is_at_end()) {
      // Numbers without a letter repeat the command; after a move, they are lines.
      const char before = command();
      const bool repeats = scanner_.is_at_number() && written_ != 0 && before != 'z';
      written_ = !repeats          ? scanner_.letter()
                 : written_ == 'm' ? 'l'
                 : written_ == 'M' ? 'L'
                                   : written_;
      at_ = draw(before);
    }
    return std::move(path_);
  }

private:
  char command() const { return static_cast<char>(written_ | 0x20); }

  Triple read_point() {
    Triple point = at_;
    for (const std::size_t i : {0U, 1U}) {
      if (command() != (i == 0 ? 'v' : 'h'))
        point.at[i] = scanner_.number() + (written_ == command() ? at_.at[i] : Rational(0));
    }
    return point;
  }

  Triple line_to(const Triple& to) {
    path_.segments.push_back({at_, to});
    return to;
  }

  // A short form mirrors the last control point of a curve of its degree.
  Triple draw_bezier(char before) {
    const std::string_view kin = command() == 'c' || command() == 's' ? "cs" : "qt";
    std::vector<Triple> controls{at_};
    if (command() == kin[1])
      controls.push_back(kin.find(before) != std::string_view::npos ? at_ + at_ - last_control_
                                                                    : at_);
    while (controls.size() < (kin[0] == 'c' ? 4U : 3U)) controls.push_back(read_point());
    last_control_ = controls[controls.size() - 2];
    std::vector<Point> points(controls.size());
    std::transform(controls.begin(), controls.end(), points.begin(), to_point);
    path_.curves.push_back({bezier_curve(std::move(points))});
    return controls.back();
  }

  // Returns where the pen is afterwards.
  Triple draw(char before) {
    const auto is_among = [&](std::string_view commands) {
      return commands.find(command()) != std::string_view::npos;
    };
    if (command() == 'm') return start_ = read_point();
    if (command() == 'z') return line_to(start_);
    if (is_among("lhv")) return line_to(read_point());
    if (is_among("csqt")) return draw_bezier(before);
    if (command() != 'a')
      throw std::invalid_argument(quote({&written_, 1}) + " is not a command of a path");
    const Arc_shape shape(scanner_);
    Triple to = read_point();
    const std::optional<Arc> arc = shape.between(at_, to);
    if (!arc) return line_to(to);
    path_.curves.push_back({*arc});
    return to;
  }

  Scanner scanner_;
  char written_ = 0;
  Triple at_, start_, last_control_;
  Svg_path path_;
};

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

Svg_path read_path(std::string_view text) { return Path_reader(text).read(); }

}  // namespace CGAL::Solid_reconstruction::internal
