// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/svg/svg_annotation.h"

#include "fitting/conversions.h"
#include "io/files.h"
#include "io/text/encoding.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

// The fonts are not at hand, so these are typical.
constexpr double svg_letter_width = 0.55, capital_height = 0.72;  // sizes of the font
constexpr double marker_size = 8;                                 // widths of the stroke

Places samples_of(const Svg_subpath& subpath, const Placement& placement) {
  Places places{approximate(placement(subpath.start))};
  for (const Svg_subpath::Step& step : subpath.steps) {
    if (step.curve && !find_fault(*step.curve)) {
      Places own = Path(placement(*step.curve)).places();
      if (length(own.back() - places.back()) < length(own[0] - places.back()))
        std::reverse(own.begin(), own.end());
      places.insert(places.end(), own.begin() + 1, own.end() - 1);
    }
    places.push_back(approximate(placement(step.to)));
  }
  return places;
}

// A `tspan` that has a y of its own begins a line.
struct Text_lines : pugi::xml_tree_walker {
  struct Line {
    Triple start;
    std::string text;
  };

  void move_to(const pugi::xml_node& node) {
    const auto first = [&](const char* name) -> std::optional<Rational> {
      const std::vector<Svg_quantity> all = read_quantities(node.attribute(name).value());
      if (all.empty()) return std::nullopt;
      return all[0].number * (all[0].unit == "em" ? font_size : 1);
    };
    const Triple last = lines.back().start;
    const Triple start{{first("x").value_or(last.at[0]),
                        first("y").value_or(last.at[1]) + first("dy").value_or(0), 0}};
    if (start.at[1] != last.at[1] || lines.back().text.empty()) lines.push_back({start, {}});
  }

  bool for_each(pugi::xml_node& node) override {
    if (node.type() == pugi::node_element) move_to(node);
    if (node.type() == pugi::node_pcdata && std::string_view(node.parent().name()) != "title")
      lines.back().text += node.value();
    return true;
  }

  Rational font_size;
  std::vector<Line> lines{{}};
};

}  // namespace

double size_of(const Svg_context& context, const char* property, double usual) {
  const double own = std::strtod(context.style[property].c_str(), nullptr);
  return (own > 0 && own < margin::largest_factor ? own : usual) *
         length(approximate(context.placement.columns[0]));
}

void add_labels(const pugi::xml_node& node, const Svg_context& context, Content& content) try {
  const Svg_style& style = context.style;
  if (style["visibility"] == "hidden" || style["visibility"] == "collapse") return;
  const double size = size_of(context, "font-size", 16);
  const Place right = approximate(context.placement.columns[0]);
  if (!std::isfinite(size / length(right))) return;
  Text_lines walker;
  walker.font_size = size / length(right);
  walker.move_to(node);
  pugi::xml_node(node).traverse(walker);
  const double anchor = style["text-anchor"] == "middle" ? 0.5
                        : style["text-anchor"] == "end"  ? 1
                                                         : 0;
  for (const Text_lines::Line& line : walker.lines) {
    std::u32string text = code_points_of(std::string(without_spaces(line.text)));
    for (char32_t& code : text) code = code < ' ' ? U' ' : in_font(code, style["font-family"]);
    const Place step = unit(right) * (svg_letter_width * size * static_cast<double>(text.size()));
    const Triple at = context.placement(line.start);
    const Place start = approximate(at) - step * anchor;
    const bool is_shown =
        !context.clip ||
        !context.clip->cut({at, at + context.placement.columns[0] * walker.font_size}).empty();
    if (length(start + step - start) > 0 && is_shown)
      content.page.labels.push_back(
          {to_utf8(text), start, start + step, capital_height * size, content.strokes++});
  }
} catch (const std::invalid_argument&) {
  return;
}

void add_fill(std::string_view name, const Svg_context& context, Content& content) try {
  const std::string colour = lower_case(context.style["fill"]);
  if (colour == "none" || colour == "transparent" || context.obstacle) return;
  std::vector<Places> rings;
  for (const Svg_subpath& own : path_of_shape(name, context.style, context.measures)) {
    if (!own.steps.empty()) rings.push_back(samples_of(own, context.placement));
  }
  if (rings.empty()) return;
  Polygon_set area(std::move(rings), context.style["fill-rule"] == "evenodd"
                                         ? Polygon_set::Rule::even_odd
                                         : Polygon_set::Rule::nonzero);
  if (colour != "white" && colour != "#fff" && colour != "#ffffff") {
    content.page.fills.push_back(
        {std::move(area), std::hash<std::string>()(colour), content.strokes++});
  } else if (!context.clip && context.style["fill-opacity"].empty()) {
    content.page.masks.push_back({std::move(area), content.strokes++});
  }
} catch (const std::invalid_argument&) {
  return;
}

void add_markers(const Svg_path& path, const Svg_context& context, Content& content) {
  for (const bool is_start : {true, false}) {
    const std::string& marker = context.style[is_start ? "marker-start" : "marker-end"];
    if (marker.empty() || marker == "none" || path.empty()) continue;
    Places places = samples_of(is_start ? path.front() : path.back(), context.placement);
    if (!is_start) std::reverse(places.begin(), places.end());
    if (places.size() > 1 && length(places[0] - places[1]) > 0)
      content.page.arrowheads.push_back({places[0], unit(places[0] - places[1]),
                                         marker_size * size_of(context, "stroke-width", 1)});
  }
}

}  // namespace CGAL::Solid_reconstruction::internal
