// SPDX-License-Identifier: GPL-3.0-or-later
// SVG: the strokes of a drawing sheet.

#include "fitting/conversions.h"
#include "io/files.h"
#include "io/limits.h"
#include "io/svg/svg_annotation.h"
#include "io/text/Text_reader.h"
#include "io/text/numbers.h"
#include "io/view_formats.h"

#include <algorithm>
#include <set>

namespace CGAL::Solid_reconstruction::internal {
namespace {

bool is_nought(std::string_view value) {
  const std::string_view number = value.substr(0, value.find_last_of("0123456789") + 1);
  return !number.empty() && number.find_first_not_of("0.+ ") == std::string_view::npos;
}

bool is_transparent(const std::string& colour) {
  if (colour.empty() || colour == "none" || colour == "transparent") return true;
  if (colour[0] == '#')
    return (colour.size() == 5 && colour[4] == '0') ||
           (colour.size() == 9 && colour.substr(7) == "00");
  const std::vector<std::string_view> parts = split_at(colour, "(, /)");
  return parts.size() == 5 && is_nought(parts[4]);
}

bool is_stroked(const Svg_style& style) {
  return !is_transparent(lower_case(style["stroke"])) && !is_nought(style["stroke-opacity"]) &&
         !is_nought(style["stroke-width"]);
}

// We have no extensions, and read English.
bool meets_conditions(const pugi::xml_node& node) {
  const pugi::xml_attribute languages = node.attribute("systemLanguage");
  const std::vector<std::string_view> tags = split_at(languages.value(), ",-");
  return node.attribute("requiredExtensions").empty() &&
         (languages.empty() || std::count(tags.begin(), tags.end(), "en") != 0);
}

bool is_drawn_in_place(const pugi::xml_node& node) {
  static const std::set<std::string_view> others{
      "defs",      "style",  "title",          "desc",           "metadata",
      "namedview", "marker", "clipPath",       "mask",           "pattern",
      "script",    "symbol", "linearGradient", "radialGradient", "filter"};
  return node.type() == pugi::node_element && others.count(local_name(node)) == 0 &&
         meets_conditions(node);
}

Pen pen_of(const Svg_context& context) {
  std::vector<Rational> lengths;
  if (const std::string& pattern = context.style["stroke-dasharray"]; pattern != "none") {
    for (const Svg_quantity& length : read_quantities(pattern))
      lengths.push_back(context.measures.length(length, Svg_measures::Axis::diagonal));
  }
  // A pattern of odd length is run through twice, so that each length is a dash once.
  std::vector<Rational> dashes;
  bool has_gaps = false;
  for (std::size_t i = 0; i < lengths.size() * (1 + lengths.size() % 2); i += 2) {
    dashes.push_back(lengths[i % lengths.size()]);
    has_gaps = has_gaps || lengths[(i + 1) % lengths.size()] > 0;
  }
  return has_gaps && context.named_pen != Pen::annotation
             ? internal::pen_of(dashes)
             : context.named_pen.value_or(Pen::continuous);
}

// By which it can be chosen as a layer, in lower case.
std::vector<std::string> layer_names_of(const pugi::xml_node& node) {
  std::vector<std::string_view> written = split_at(node.attribute("class").value(), " \t\n");
  written.emplace_back(node.attribute("inkscape:label").value());
  if (local_name(node) == "g") written.emplace_back(node.attribute("id").value());
  std::vector<std::string> names;
  for (const std::string_view name : written) {
    if (!name.empty()) names.push_back(lower_case(name));
  }
  return names;
}

class Svg_reader {
public:
  Svg_reader(std::string bytes, const std::vector<std::string>& layers)
      : document_(std::move(bytes)) {
    for (const std::string& layer : layers) wanted_.insert(lower_case(layer));
  }

  Content read() && {
    std::set<std::string> known;
    document_.root().parent().find_node([&](const pugi::xml_node& node) {
      if (!wanted_.empty()) {
        for (std::string& name : layer_names_of(node)) known.insert(std::move(name));
      }
      return false;
    });
    check_layers(wanted_, known);
    Svg_context context;
    context.placement.columns[1].at[1] = -1;
    context.is_wanted = wanted_.empty();
    visit(document_.root(), context);
    content_.ignore("groups of style rules for other media",
                    document_.sheet().number_of_conditional_groups());
    return std::move(content_);
  }

private:
  // Returns whether the element is a layer that was asked for. Such a one is shown even if it is
  // switched off, and its name does not make it annotation.
  bool apply_names(const pugi::xml_node& node, Svg_context& context) const {
    std::string all;
    bool is_asked_for = false;
    for (const std::string& name : layer_names_of(node)) {
      all += name + " ";
      is_asked_for = is_asked_for || wanted_.count(name) != 0;
    }
    if (const std::optional<Pen> pen = pen_named(all)) context.named_pen = pen;
    if (is_asked_for && context.named_pen == Pen::annotation) context.named_pen.reset();
    context.role = role_named(all).value_or(context.role);
    context.is_wanted = context.is_wanted || is_asked_for;
    return is_asked_for;
  }

  // The sheet is only scaled, not moved or cut, so that places in messages are those of the file.
  void enter_sheet(Svg_context& context) {
    std::array<std::optional<Rational>, 2> true_size;
    Triple size;
    for (const std::size_t i : {0U, 1U}) {
      const std::string& text = context.style[i == 0 ? "width" : "height"];
      if (text.empty() || text.find_first_of("0123456789.+") != 0) continue;
      const Svg_quantity length = read_quantities(text).at(0);
      if (length.number > 0) true_size[i] = in_millimetres(length);
      if (true_size[i] || length.unit.empty() || length.unit == "px")
        size.at[i] = context.measures.length(length, Svg_measures::Axis::x);
    }
    Placement scaling;
    if (const auto box = view_box_of(context.style); box && is_large((*box)[1])) {
      const Triple& extent = (*box)[1];
      for (const std::size_t i : {0U, 1U}) {
        if (size.at[i] == 0) size.at[i] = size.at[1 - i] * extent.at[i] / extent.at[1 - i];
      }
      if (is_large(size)) scaling = fit_view_box(*box, size, context.style["preserveAspectRatio"]);
      size = extent;
    }
    if (is_large(size)) context.measures.viewport = size;
    const bool has_true_size = true_size[0] || true_size[1];
    if (has_true_size) content_.unit = Unit::millimetre;
    const Rational factor = has_true_size ? Rational(127, 480) : 1 / scaling.columns[0].at[0];
    for (const std::size_t i : {0U, 1U})
      context.placement.columns[i].at[i] *= scaling.columns[i].at[i] * factor;
  }

  static bool is_large(const Triple& size) { return size.at[0] > 0 && size.at[1] > 0; }

  // Of an inner `svg` or a `symbol`. Returns whether it has room to show anything.
  static bool enter_viewport(Svg_context& context, const Svg_style& use) {
    const Svg_style& style = context.style;
    const std::optional<std::array<Triple, 2>> box = view_box_of(style);
    const auto length = [&](const char* name, Svg_measures::Axis axis) {
      const std::string& text = use[name].empty() || use[name] == "auto" ? style[name] : use[name];
      return context.measures.length(text.empty() || text == "auto" ? "100%" : text, axis);
    };
    if (!box && !context.measures.viewport && style["width"].empty() && use["width"].empty())
      return true;
    const Triple size{
        {length("width", Svg_measures::Axis::x), length("height", Svg_measures::Axis::y), 0}};
    if (!is_large(size) || (box && !is_large((*box)[1]))) return false;
    if (style["overflow"] != "visible" && style["overflow"] != "auto")
      clip_to_viewport(size, context);
    if (box)
      context.placement =
          context.placement.after(fit_view_box(*box, size, style["preserveAspectRatio"]));
    context.measures.viewport = box ? (*box)[1] : size;
    return true;
  }

  // Returns whether anything can show there.
  bool place(std::string_view name, Svg_context& context, const Svg_style& parent, bool is_used) {
    const Svg_style& style = context.style;
    context.measures.font_size = style["font-size"];
    if (context.depth == 1) enter_sheet(context);
    context.placement = context.placement.after(transform_of(style, context.measures));
    const Placement& placement = context.placement;
    if (is_zero(cross(placement.columns[0], placement.columns[1]))) return false;
    const bool is_viewport = name == "symbol" || (name == "svg" && context.depth > 1);
    if (name == "use" || is_viewport)
      context.placement.origin =
          placement({{context.measures.length(style["x"], Svg_measures::Axis::x),
                      context.measures.length(style["y"], Svg_measures::Axis::y), 0}});
    apply_clip_path(document_, style, context);
    for (const char* property : {"mask", "mask-image"}) {
      if (!style[property].empty() && style[property] != "none")
        throw std::invalid_argument("a mask, which may hide lines, cannot be applied");
    }
    return !is_viewport || enter_viewport(context, is_used ? parent : Svg_style());
  }

  void visit(const pugi::xml_node& node, const Svg_context& outer, bool is_used = false) {
    const std::string_view name = local_name(node);
    if (!is_drawn_in_place(node) && !(is_used && name == "symbol")) return;
    const std::size_t line = document_.line_of(node);
    Svg_context context = outer;
    if (++context.depth > limits::block_depth)
      fail_at_line(line, "elements are nested deeper than the limit of " +
                             std::to_string(limits::block_depth));
    document_.spend(1, node);
    try {
      context.style = document_.sheet().style_of(node, outer.style);
      const bool is_on = apply_names(node, context) || context.style["display"] != "none";
      bool has_room = true;
      try {
        has_room = is_on && place(name, context, outer.style, is_used);
      } catch (const std::invalid_argument& error) {
        context.obstacle = {line, error.what()};
      }
      if (!has_room || is_nought(context.style["opacity"]))
        return content_.ignore("invisible elements");
      draw(node, context);
    } catch (const std::invalid_argument& error) {
      fail_at_line(line, error.what());
    }
  }

  void draw(const pugi::xml_node& node, const Svg_context& context) {
    const std::string_view name = local_name(node);
    const Svg_style& style = context.style;
    if (name == "use") {
      const pugi::xml_node used = document_.used_by(style);
      if (used.empty()) return content_.ignore("references to other files");
      visit(used, context, true);
    } else if (name == "switch") {
      visit(node.find_child(is_drawn_in_place), context);
    } else if (name == "svg" || name == "g" || name == "a" || name == "symbol") {
      for (const pugi::xml_node& child : node.children()) visit(child, context);
    } else if (!is_svg_shape(name)) {
      content_.ignore(quote(name) + " elements");
      if (name != "text") return;
      add_labels(node, context, content_);
      content_.on_page.insert(quote(name) + " elements");
    } else if (!context.is_wanted) {
      content_.ignore("shapes on other layers");
    } else if (style["visibility"] == "hidden" || style["visibility"] == "collapse") {
      content_.ignore("invisible elements");
    } else if (!is_stroked(style)) {
      content_.ignore("shapes without a stroke");
      add_fill(name, context, content_);
    } else {
      if (context.obstacle) fail_at_line(context.obstacle->first, context.obstacle->second);
      add(path_of_shape(name, style, context.measures), context, node);
    }
  }

  void add(const Svg_path& path, const Svg_context& context, const pugi::xml_node& node) {
    const std::size_t line = document_.line_of(node);
    const Clip* const clip = context.clip.get();
    for (const Svg_subpath& subpath : path) {
      const Triple* at = &subpath.start;
      for (const Svg_subpath::Step& step : subpath.steps) {
        document_.spend(
            1 + (clip != nullptr ? clip->number_of_sides() / limits::clip_sides_in_an_element : 0),
            node);
        try {
          if (step.curve) {
            content_.add_curve(context.placement(Curve{step.curve->shape, line}), clip);
          } else {
            content_.add_stretch({context.placement(*at), context.placement(step.to)}, line, clip);
          }
        } catch (const std::invalid_argument& error) {
          fail_at_line(line, std::string(step.curve ? "a curve " : "a point ") + error.what());
        }
        at = &step.to;
      }
    }
    add_markers(path, context, content_);
    content_.set_style({pen_of(context), context.role, size_of(context, "stroke-width", 1),
                        std::hash<std::string>()(context.style["stroke"])});
  }

  Svg_document document_;
  std::set<std::string> wanted_;
  Content content_;
};

}  // namespace

Content read_svg(std::string bytes, const std::vector<std::string>& layers) {
  return Svg_reader(std::move(bytes), layers).read();
}

}  // namespace CGAL::Solid_reconstruction::internal
