// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/svg/svg_syntax.h"

#include "io/svg/Svg_scanner.h"

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// CSS has 96 pixels to the inch.
Rational pixels_in(const Rational& millimetres) { return millimetres * 480 / 127; }

}  // namespace

const std::string& Svg_style::operator[](std::string_view name) const {
  static const std::string none;
  const auto found = values_.find(name);
  return found == values_.end() ? none : found->second;
}

void Svg_style::set(const std::string& name, std::string_view value) {
  values_[name] = without_spaces(value);
}

std::string_view without_spaces(std::string_view text) {
  constexpr std::string_view spaces = " \t\n\r\f";
  text.remove_prefix(std::min(text.find_first_not_of(spaces), text.size()));
  return text.substr(0, text.find_last_not_of(spaces) + 1);
}

std::vector<std::string_view> split_at(std::string_view text, std::string_view separators) {
  std::vector<std::string_view> pieces;
  while (!text.empty()) {
    const std::string_view piece = text.substr(0, text.find_first_of(separators));
    text.remove_prefix(std::min(piece.size() + 1, text.size()));
    if (!without_spaces(piece).empty()) pieces.push_back(without_spaces(piece));
  }
  return pieces;
}

std::vector<Svg_quantity> read_quantities(std::string_view text) {
  std::vector<Svg_quantity> quantities;
  for (Svg_scanner scanner(text); !scanner.is_at_end();)
    quantities.push_back({scanner.number(), scanner.unit()});
  return quantities;
}

std::optional<Rational> in_millimetres(const Svg_quantity& length) {
  static const std::map<std::string, Rational> units{{"mm", 1},          {"cm", 10},
                                                     {"q", {1, 4}},      {"in", {127, 5}},
                                                     {"pt", {127, 360}}, {"pc", {127, 30}}};
  const auto found = units.find(length.unit);
  if (found == units.end()) return std::nullopt;
  return Rational(length.number * found->second);
}

Rational Svg_measures::length(const Svg_quantity& quantity, Axis axis) const {
  if (quantity.unit.empty() || quantity.unit == "px" || quantity.number == 0)
    return quantity.number;
  if (const std::optional<Rational> size = in_millimetres(quantity)) return pixels_in(*size);
  if (quantity.unit == "em" && !font_size.empty())
    return quantity.number * Svg_measures().length(font_size, axis);
  if (quantity.unit != "%" || !viewport)
    throw std::invalid_argument("the file does not say how long " + quote("1" + quantity.unit) +
                                " is");
  const Rational whole =
      axis == Axis::diagonal
          ? shortest_decimal(std::sqrt(nearest_double(dot(*viewport, *viewport) / 2)))
          : viewport->at[axis == Axis::x ? 0 : 1];
  return whole * quantity.number / 100;
}

Rational Svg_measures::length(std::string_view text, Axis axis) const {
  const std::vector<Svg_quantity> quantities = read_quantities(text);
  if (quantities.size() > 1) throw std::invalid_argument(quote(text) + " is not one length");
  return quantities.empty() ? 0 : length(quantities[0], axis);
}

std::optional<std::array<Triple, 2>> view_box_of(const Svg_style& style) {
  const std::string& text = style["viewBox"];
  if (text.empty() || text == "none") return std::nullopt;
  const std::vector<Svg_quantity> box = read_quantities(text);
  if (box.size() != 4 || box[2].number < 0 || box[3].number < 0)
    throw std::invalid_argument(quote(text) + " is not a viewBox");
  return std::array{Triple{{box[0].number, box[1].number, 0}},
                    Triple{{box[2].number, box[3].number, 0}}};
}

Placement fit_view_box(const std::array<Triple, 2>& box, const Triple& size,
                       std::string_view preserve_aspect_ratio) {
  const auto says = [&](const std::string& word) {
    return preserve_aspect_ratio.find(word) != std::string_view::npos;
  };
  std::array<Rational, 2> scales{size.at[0] / box[1].at[0], size.at[1] / box[1].at[1]};
  if (!says("none"))
    scales.fill(Rational(scales[(scales[0] < scales[1]) == says("slice") ? 1 : 0]));
  Placement result;
  for (const std::size_t i : {0U, 1U}) {
    const std::string axis = i == 0 ? "x" : "Y";
    const int halves = says(axis + "Min") ? 0 : says(axis + "Max") ? 2 : 1;
    result.columns[i].at[i] = scales[i];
    result.origin.at[i] =
        (size.at[i] - box[1].at[i] * scales[i]) * halves / 2 - box[0].at[i] * scales[i];
  }
  return result;
}

}  // namespace CGAL::Solid_reconstruction::internal
