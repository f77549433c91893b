// SPDX-License-Identifier: GPL-3.0-or-later
// The basic shapes of SVG, as paths.

#include "fitting/conversions.h"
#include "io/svg/svg_syntax.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// Either radius stands in for the other if that is not given.
std::array<Rational, 2> radii_of(const Svg_style& style, const Svg_measures& measures) {
  const auto radius = [&](const char* name, Svg_measures::Axis axis) -> std::optional<Rational> {
    if (style[name].empty() || style[name] == "auto") return std::nullopt;
    Rational value = measures.length(style[name], axis);
    return value < 0 ? std::nullopt : std::optional(std::move(value));
  };
  const std::optional<Rational> x = radius("rx", Svg_measures::Axis::x);
  const std::optional<Rational> y = radius("ry", Svg_measures::Axis::y);
  return {x.value_or(y.value_or(0)), y.value_or(x.value_or(0))};
}

Svg_path rectangle(const Triple& low, const Triple& size, std::array<Rational, 2> radii) {
  if (size.at[0] <= 0 || size.at[1] <= 0) return {};
  if (radii[0] == 0 || radii[1] == 0) radii = {0, 0};
  const Triple x{{std::min(radii[0], Rational(size.at[0] / 2)), 0, 0}};
  const Triple y{{0, std::min(radii[1], Rational(size.at[1] / 2)), 0}};
  const std::array<Triple, 4> corners{low + Triple{{size.at[0], 0, 0}}, low + size,
                                      low + Triple{{0, size.at[1], 0}}, low};
  const std::array<Triple, 4> ways{x, y, x * Rational(-1), y * Rational(-1)};
  Svg_subpath outline{low + x};
  for (std::size_t i = 0; i < 4; ++i) {
    const Triple& next = ways[(i + 1) % 4];
    outline.steps.push_back({corners[i] - ways[i]});
    if (radii[0] == 0) continue;
    outline.steps.push_back(
        {corners[i] + next,
         Curve{Arc{to_point(corners[i] - ways[i] + next), to_point(ways[(i + 3) % 4]),
                   to_point(ways[i]), 0, Arc::full_turn / 4}}});
  }
  return {outline};
}

// CSS writes it as path("...").
Svg_path path_in(std::string_view text) {
  if (text == "none") return {};
  if (text.substr(0, 5) != "path(") return read_path(text);
  const std::vector<std::string_view> pieces = split_at(text.substr(5), "\"')");
  return pieces.empty() ? Svg_path() : read_path(pieces[0]);
}

}  // namespace

bool is_svg_shape(std::string_view name) {
  return name == "path" || name == "line" || name == "polyline" || name == "polygon" ||
         name == "rect" || name == "circle" || name == "ellipse";
}

Svg_path path_of_shape(std::string_view name, const Svg_style& style,
                       const Svg_measures& measures) {
  const auto along = [&](const char* property, Svg_measures::Axis axis) {
    return style[property] == "auto" ? Rational(0) : measures.length(style[property], axis);
  };
  const auto point = [&](const char* x, const char* y) {
    return Triple{{along(x, Svg_measures::Axis::x), along(y, Svg_measures::Axis::y), 0}};
  };
  if (name == "path") return path_in(style["d"]);
  if (name == "line") return {Svg_subpath{point("x1", "y1"), {{point("x2", "y2")}}}};
  if (name == "polyline" || name == "polygon") {
    const std::string& points = style["points"];
    return points.empty() ? Svg_path() : read_path("M" + points + (name == "polygon" ? "z" : ""));
  }
  if (name == "rect")
    return rectangle(point("x", "y"), point("width", "height"), radii_of(style, measures));
  std::array<Rational, 2> radii = radii_of(style, measures);
  if (name == "circle") radii.fill(along("r", Svg_measures::Axis::diagonal));
  if (radii[0] <= 0 || radii[1] <= 0) return {};
  const Triple centre = point("cx", "cy");
  const Triple start = centre + Triple{{radii[0], 0, 0}};
  return {Svg_subpath{start,
                      {{start, Curve{Arc{to_point(centre), {radii[0], 0, 0}, {0, radii[1], 0}}}}}}};
}

}  // namespace CGAL::Solid_reconstruction::internal
