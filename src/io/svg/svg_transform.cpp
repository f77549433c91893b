// SPDX-License-Identifier: GPL-3.0-or-later
// The transforms of SVG and CSS.

#include "fitting/Curve_evaluator.h"
#include "io/files.h"
#include "io/svg/svg_syntax.h"
#include "io/text/numbers.h"

#include <stdexcept>

namespace CGAL::Solid_reconstruction::internal {
namespace {

using Quantities = std::vector<Svg_quantity>;

Rational degrees_of(const Svg_quantity& angle) {
  if (angle.unit.empty() || angle.unit == "deg") return angle.number;
  if (angle.unit == "grad") return angle.number * 9 / 10;
  if (angle.unit == "turn") return angle.number * 360;
  if (angle.unit == "rad") return shortest_decimal(nearest_double(angle.number) * 180 / half_turn);
  throw std::invalid_argument(quote(angle.unit) + " is not a unit of angles");
}

Rational slope_of(const Svg_quantity& angle) {
  const Triple way = rotation(degrees_of(angle)).columns[0];
  if (way.at[0] == 0) throw std::invalid_argument("a skew is by a right angle");
  return way.at[1] / way.at[0];
}

Rational factor_of(const Svg_quantity& factor) {
  return factor.unit == "%" ? Rational(factor.number / 100) : factor.number;
}

Triple step_of(const Svg_quantity& x, const Svg_quantity& y, const Svg_measures& measures) {
  return {
      {measures.length(x, Svg_measures::Axis::x), measures.length(y, Svg_measures::Axis::y), 0}};
}

Placement about(const Triple& centre, Placement placement) {
  placement.origin = placement.origin + centre - placement.direction(centre);
  return placement;
}

// Rewrites such as translateY(2) as translate(0, 2). Depth does not show.
void spell_out(std::string& name, Quantities& arguments) {
  for (const std::string stem : {"translate", "scale", "skew"}) {
    const Svg_quantity neutral{stem == "scale" ? 1 : 0, ""};
    const bool is_along_axis = name == stem + "x" || name == stem + "y" || name == stem + "z";
    if (name == stem + "3d" && arguments.size() == 3) {
      arguments.pop_back();
    } else if (name == stem && arguments.size() == 1) {
      arguments.push_back(stem == "scale" ? arguments[0] : neutral);
    } else if (is_along_axis && arguments.size() == 1) {
      arguments = {name.back() == 'x' ? arguments[0] : neutral,
                   name.back() == 'y' ? arguments[0] : neutral};
    } else {
      continue;
    }
    name = stem;
  }
}

Placement one_transform(std::string_view written, Quantities a, const Svg_measures& measures) {
  std::string name = lower_case(written);
  spell_out(name, a);
  if (name == "matrix" && a.size() == 6)
    return {{{{{a[0].number, a[1].number, 0}}, {{a[2].number, a[3].number, 0}}, {{0, 0, 1}}}},
            {{a[4].number, a[5].number, 0}}};
  if (name == "translate" && a.size() == 2) return translation(step_of(a[0], a[1], measures));
  if (name == "scale" && a.size() == 2)
    return {{{{{factor_of(a[0]), 0, 0}}, {{0, factor_of(a[1]), 0}}, {{0, 0, 1}}}}, {}};
  if (name == "skew" && a.size() == 2)
    return {{{{{1, slope_of(a[1]), 0}}, {{slope_of(a[0]), 1, 0}}, {{0, 0, 1}}}}, {}};
  if ((name == "rotate" || name == "rotatez") && a.size() == 1) return rotation(degrees_of(a[0]));
  if (name == "rotate" && a.size() == 3)
    return about(step_of(a[1], a[2], measures), rotation(degrees_of(a[0])));
  throw std::invalid_argument(quote(written) + " with " + std::to_string(a.size()) +
                              " numbers is not a transform in the plane");
}

Triple origin_of(std::string_view text, const Svg_measures& measures) {
  static const std::map<std::string_view, std::string_view> words{
      {"left", "0"}, {"top", "0"}, {"center", "50%"}, {"right", "100%"}, {"bottom", "100%"}};
  std::vector<std::string_view> parts = split_at(text, " \t\n");
  if (parts.empty()) return {};
  parts.resize(2, "center");
  if (parts[0] == "top" || parts[0] == "bottom" || parts[1] == "left" || parts[1] == "right")
    std::swap(parts[0], parts[1]);
  for (std::string_view& part : parts) {
    if (words.count(part) != 0) part = words.at(part);
  }
  return {{measures.length(parts[0], Svg_measures::Axis::x),
           measures.length(parts[1], Svg_measures::Axis::y), 0}};
}

}  // namespace

Placement transform_of(const Svg_style& style, const Svg_measures& measures) {
  std::string all;
  for (const std::string name : {"translate", "rotate", "scale", "transform"}) {
    if (!style[name].empty() && style[name] != "none")
      all += name == "transform" ? style[name] : name + "(" + style[name] + ")";
  }
  if (all.empty()) return {};
  for (const char* name : {"transform-box", "offset-path"}) {
    if (!style[name].empty() && style[name] != "view-box" && style[name] != "none")
      throw std::invalid_argument(std::string(name) + " " + quote(style[name]) +
                                  " cannot be applied");
  }
  Placement result;
  for (std::string_view text = all; !text.empty();) {
    const std::size_t open = text.find('(');
    const std::size_t close = text.find(')');
    if (close == std::string_view::npos || open > close)
      throw std::invalid_argument(quote(text) + " is not a transform");
    result = result.after(one_transform(without_spaces(text.substr(0, open)),
                                        read_quantities(text.substr(open + 1, close - open - 1)),
                                        measures));
    text.remove_prefix(std::min(text.find_first_not_of(" \t\n\r,", close + 1), text.size()));
  }
  return about(origin_of(style["transform-origin"], measures), result);
}

}  // namespace CGAL::Solid_reconstruction::internal
