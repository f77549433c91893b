// SPDX-License-Identifier: GPL-3.0-or-later
// The commands of an SVG path.

#include "fitting/Curve_evaluator.h"
#include "fitting/conversions.h"
#include "fitting/margins.h"
#include "fitting/plain_curves.h"
#include "io/svg/Svg_scanner.h"
#include "io/svg/svg_syntax.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

// What the command for an arc has before its end point.
struct Arc_shape {
  explicit Arc_shape(Svg_scanner& scanner)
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
    if (!(sine > margin::short_computation && sine < 1 / margin::short_computation))
      return std::nullopt;
    const double rise =
        sine > 1 - margin::short_computation
            ? 0
            : std::sqrt(1 - sine * sine) / sine * (is_large == is_positive ? -1 : 1);
    const auto stretched = [&](double u, double v) {
      return axes.direction({{rounded(u, margin::computed_factor) * radii[0],
                              rounded(v, margin::computed_factor) * radii[1], 0}});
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

  Triple go_to(const Triple& to, std::optional<Curve> curve = std::nullopt) {
    if (path_.empty()) path_.push_back({at_});
    path_.back().steps.push_back({to, std::move(curve)});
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
    return go_to(controls.back(), Curve{bezier_curve(std::move(points))});
  }

  // Returns where the pen is afterwards.
  Triple draw(char before) {
    const auto is_among = [&](std::string_view commands) {
      return commands.find(command()) != std::string_view::npos;
    };
    if (command() == 'm') return path_.emplace_back(Svg_subpath{read_point()}).start;
    if (command() == 'z') return go_to(path_.empty() ? at_ : Triple(path_.back().start));
    if (is_among("lhv")) return go_to(read_point());
    if (is_among("csqt")) return draw_bezier(before);
    if (command() != 'a')
      throw std::invalid_argument(quote({&written_, 1}) + " is not a command of a path");
    const Arc_shape shape(scanner_);
    const Triple to = read_point();
    const std::optional<Arc> arc = shape.between(at_, to);
    return arc ? go_to(to, Curve{*arc}) : go_to(to);
  }

  Svg_scanner scanner_;
  char written_ = 0;
  Triple at_, last_control_;
  Svg_path path_;
};

}  // namespace

Svg_path read_path(std::string_view text) { return Path_reader(text).read(); }

}  // namespace CGAL::Solid_reconstruction::internal
