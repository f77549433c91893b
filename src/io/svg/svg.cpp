// SPDX-License-Identifier: GPL-3.0-or-later
// SVG: the strokes of a drawing sheet.

#include "fitting/conversions.h"
#include "io/files.h"
#include "io/limits.h"
#include "io/svg/svg_syntax.h"
#include "io/text/Text_reader.h"
#include "io/text/encoding.h"
#include "io/text/numbers.h"
#include "io/view_formats.h"

#include <pugixml.hpp>

#include <algorithm>
#include <set>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// What an element takes from those around it.
struct Context {
  Placement placement;
  Svg_style style;
  std::optional<Pen> named_pen;  // From the name of a layer.
  Line_role role = Line_role::edge;
  std::size_t depth = 0;
};

std::string local_name(const pugi::xml_node& node) {
  const std::string name = node.name();
  return name.substr(name.find(':') + 1);
}

Rational number_of(const pugi::xml_node& node, const char* attribute) {
  const std::string_view text = node.attribute(attribute).value();
  const std::vector<Rational> numbers = read_numbers(text);
  if (numbers.empty()) return 0;
  if (numbers.size() > 1 ||
      text.substr(text.find_last_of("0123456789.") + 1).find_first_not_of("px ") !=
          std::string_view::npos) {
    throw std::invalid_argument(quote(text) + " is not a number in user units");
  }
  return numbers[0];
}

// Either radius stands in for the other if that is not given.
std::array<Rational, 2> radii_of(const pugi::xml_node& node) {
  const auto radius = [&](const char* own, const char* other) -> Rational {
    return abs(number_of(node, node.attribute(own).empty() ? other : own));
  };
  return {radius("rx", "ry"), radius("ry", "rx")};
}

Svg_path rectangle(const Triple& low, const Triple& size, std::array<Rational, 2> radii) {
  if (radii[0] == 0 || radii[1] == 0) radii = {0, 0};
  const Triple x{{std::min(radii[0], Rational(size.at[0] / 2)), 0, 0}};
  const Triple y{{0, std::min(radii[1], Rational(size.at[1] / 2)), 0}};
  const std::array<Triple, 4> corners{low, low + Triple{{size.at[0], 0, 0}}, low + size,
                                      low + Triple{{0, size.at[1], 0}}};
  const std::array<Triple, 4> ways{x, y, x * Rational(-1), y * Rational(-1)};
  Svg_path path;
  for (std::size_t i = 0; i < 4; ++i) {
    const std::size_t j = (i + 1) % 4;
    path.segments.push_back({corners[i] + ways[i], corners[j] - ways[i]});
    if (radii[0] != 0)
      path.curves.push_back(
          {Arc{to_point(corners[j] - ways[i] + ways[j]), to_point(ways[(j + 2) % 4]),
               to_point(ways[i]), 0, Arc::full_turn / 4}});
  }
  return path;
}

// Nothing if the element is no shape.
std::optional<Svg_path> path_of(const pugi::xml_node& node, const std::string& name) {
  const auto point = [&](const char* x, const char* y) {
    return Triple{{number_of(node, x), number_of(node, y), 0}};
  };
  if (name == "path") return read_path(node.attribute("d").value());
  if (name == "line") return Svg_path{{{point("x1", "y1"), point("x2", "y2")}}};
  if (name == "polyline" || name == "polygon") {
    const std::string points = node.attribute("points").value();
    return points.empty() ? Svg_path() : read_path("M" + points + (name == "polygon" ? "z" : ""));
  }
  if (name == "rect") return rectangle(point("x", "y"), point("width", "height"), radii_of(node));
  if (name != "circle" && name != "ellipse") return std::nullopt;
  const auto [x, y] =
      name == "circle" ? std::array{number_of(node, "r"), number_of(node, "r")} : radii_of(node);
  return Svg_path{{}, {{Arc{to_point(point("cx", "cy")), {x, 0, 0}, {0, y, 0}}}}};
}

bool is_shape(const std::string& name) {
  return name == "path" || name == "line" || name == "polyline" || name == "polygon" ||
         name == "rect" || name == "circle" || name == "ellipse";
}

bool is_stroked(Svg_style& style) {
  const auto is_zero = [&](const char* property) {
    return !style[property].empty() &&
           style[property].find_first_not_of("0.% ") == std::string::npos;
  };
  return !style["stroke"].empty() && style["stroke"] != "none" &&
         style["stroke"] != "transparent" && style["visibility"] != "hidden" &&
         !is_zero("stroke-opacity") && !is_zero("opacity");
}

std::string without_comments(std::string_view sheet) {
  std::string text;
  for (std::size_t open = 0; (open = sheet.find("/*")) != std::string_view::npos;) {
    text += sheet.substr(0, open);
    const std::size_t close = sheet.find("*/", open + 2);
    sheet.remove_prefix(close == std::string_view::npos ? sheet.size() : close + 2);
  }
  return text.append(sheet);
}

Pen pen_of(const Context& context) {
  const auto pattern = context.style.find("stroke-dasharray");
  std::vector<Rational> lengths;
  if (pattern != context.style.end() && pattern->second != "none")
    lengths = read_numbers(pattern->second);
  // A pattern of odd length is run through twice, so that each length is a dash once.
  std::vector<Rational> dashes;
  for (std::size_t i = 0; i < lengths.size(); i += lengths.size() % 2 == 0 ? 2 : 1)
    dashes.push_back(lengths[i]);
  const bool has_gaps =
      lengths.size() % 2 == 0 ? lengths.size() > 1 && lengths[1] > 0 : lengths[0] > 0;
  return has_gaps && context.named_pen != Pen::annotation
             ? internal::pen_of(dashes)
             : context.named_pen.value_or(Pen::continuous);
}

class Svg_reader {
public:
  explicit Svg_reader(std::string text) : text_(std::move(text)) {
    for (std::size_t at = 0; (at = text_.find('\n', at)) != std::string::npos;)
      line_ends_.push_back(static_cast<std::ptrdiff_t>(at++));
  }

  Content read() && {
    const pugi::xml_parse_result parsed =
        document_.load_buffer(text_.data(), text_.size(), pugi::parse_default, pugi::encoding_utf8);
    if (!parsed)
      fail_at_line(line_at(parsed.offset),
                   std::string("it is not valid XML: ") + parsed.description());
    const pugi::xml_node root = document_.document_element();
    if (local_name(root) != "svg") throw Format_error("it is not SVG");
    root.find_node([&](const pugi::xml_node& node) {
      by_id_.emplace(node.attribute("id").value(), node);
      if (local_name(node) == "style") read_rules(without_comments(node.text().get()));
      return false;
    });
    Context context;
    context.placement.columns[1].at[1] = -1;
    visit(root, context);
    read_unit(root);
    return std::move(content_);
  }

private:
  std::size_t line_at(std::ptrdiff_t offset) const {
    return static_cast<std::size_t>(std::lower_bound(line_ends_.begin(), line_ends_.end(), offset) -
                                    line_ends_.begin()) +
           1;
  }

  // Only selectors that are one element, class or id, or an element with a class, are matched.
  void read_rules(std::string_view sheet) {
    for (std::size_t open = 0; (open = sheet.find('{')) != std::string_view::npos;) {
      const std::string_view body = sheet.substr(open + 1, sheet.find('}', open) - open - 1);
      std::string selectors(sheet.substr(0, open));
      selectors.erase(std::remove_if(selectors.begin(), selectors.end(),
                                     [](char c) { return c == ' ' || c == '\n' || c == '\t'; }),
                      selectors.end());
      for (std::size_t first = 0, last = 0; first <= selectors.size(); first = last + 1) {
        last = std::min(selectors.find(',', first), selectors.size());
        read_declarations(body, rules_[selectors.substr(first, last - first)]);
      }
      sheet.remove_prefix(std::min(open + body.size() + 2, sheet.size()));
    }
  }

  // It is known if a user unit is one of the unit in which the width is given.
  void read_unit(const pugi::xml_node& root) {
    const std::string_view width = root.attribute("width").value();
    try {
      const std::vector<Rational> box = read_numbers(root.attribute("viewBox").value());
      if (box.size() == 4 && read_numbers(width) == std::vector{box[2]})
        content_.unit = parse_unit(width.substr(width.find_last_of("0123456789.") + 1));
    } catch (const std::invalid_argument&) {
      content_.ignore("a size of the sheet that is not a number");
    }
  }

  void apply_style(const pugi::xml_node& node, Context& context) const {
    Svg_style own;
    for (const pugi::xml_attribute& attribute : node.attributes())
      own[attribute.name()] = attribute.value();
    std::vector<std::string> selectors{local_name(node)};
    const std::string classes = node.attribute("class").value();
    for (std::size_t first = 0, last = 0; first < classes.size(); first = last + 1) {
      last = std::min(classes.find(' ', first), classes.size());
      selectors.push_back("." + classes.substr(first, last - first));
    }
    for (std::size_t i = 1, count = selectors.size(); i < count; ++i)
      selectors.push_back(selectors[0] + selectors[i]);
    selectors.push_back("#" + own["id"]);
    for (const std::string& selector : selectors) {
      if (const auto rule = rules_.find(selector); rule != rules_.end()) {
        for (const auto& [property, value] : rule->second) own[property] = value;
      }
    }
    read_declarations(node.attribute("style").value(), own);
    for (const char* property :
         {"stroke", "stroke-dasharray", "stroke-opacity", "opacity", "display", "visibility"}) {
      if (!own[property].empty() && own[property] != "inherit")
        context.style[property] = own[property];
    }
    const std::string names = lower_case(own["inkscape:label"] + " " + classes + " " +
                                         (selectors[0] == "g" ? own["id"] : ""));
    if (const std::optional<Pen> pen = pen_named(names)) context.named_pen = pen;
    context.role = role_named(names).value_or(context.role);
  }

  void visit(const pugi::xml_node& node, Context context) {
    static const std::set<std::string> undrawn{"defs",     "style",     "title",  "desc",
                                               "metadata", "namedview", "marker", "clipPath",
                                               "mask",     "pattern",   "script"};
    const std::string name = local_name(node);
    if (node.type() != pugi::node_element || undrawn.count(name) != 0) return;
    const std::size_t line = line_at(node.offset_debug());
    if (++context.depth > limits::block_depth)
      fail_at_line(line, "elements are nested deeper than the limit of " +
                             std::to_string(limits::block_depth));
    if (++visits_ > text_.size() + limits::expansion / 100)
      fail_at_line(line, "what is used again expands beyond the limit of " +
                             std::to_string(limits::expansion / 100) + " elements");
    try {
      apply_style(node, context);
      if (context.style["display"] == "none") return content_.ignore("invisible elements");
      context.placement =
          context.placement.after(read_transform(node.attribute("transform").value()));
      if (name == "use" || (name == "svg" && context.depth > 1))
        context.placement.origin =
            context.placement({{number_of(node, "x"), number_of(node, "y"), 0}});
      draw(node, name, context, line);
    } catch (const std::invalid_argument& error) {
      fail_at_line(line, error.what());
    }
  }

  void draw(const pugi::xml_node& node, const std::string& name, Context& context,
            std::size_t line) {
    if (name == "use") {
      const std::string reference =
          node.attribute(node.attribute("href").empty() ? "xlink:href" : "href").value();
      const auto found = reference.size() > 1 && reference[0] == '#'
                             ? by_id_.find(reference.substr(1))
                             : by_id_.end();
      if (found == by_id_.end()) return content_.ignore("references to other files");
      if (local_name(found->second) != "symbol") return visit(found->second, context);
      for (const pugi::xml_node& child : found->second.children()) visit(child, context);
    } else if (name == "svg" || name == "g" || name == "a" || name == "switch") {
      for (const pugi::xml_node& child : node.children()) visit(child, context);
    } else if (is_shape(name) && !is_stroked(context.style)) {
      content_.ignore("shapes without a stroke");
    } else if (const std::optional<Svg_path> path = path_of(node, name)) {
      add(*path, context, line);
    } else if (name != "symbol") {
      content_.ignore(quote(name) + " elements");
    }
  }

  void add(const Svg_path& path, const Context& context, std::size_t line) {
    visits_ += path.segments.size() + path.curves.size();
    try {
      for (const Curve& curve : path.curves)
        content_.add_curve(context.placement(Curve{curve.shape, line}));
    } catch (const std::invalid_argument& error) {
      fail_at_line(line, std::string("a curve ") + error.what());
    }
    for (const auto& segment : path.segments) {
      for (const Triple& end : segment) {
        const Triple place = context.placement(end);
        if (!std::all_of(place.at.begin(), place.at.end(), is_within_limits))
          fail_at_line(line, "a point is placed beyond the limit on numbers");
        content_.add_vertex({place.at[0], place.at[1], 0});
      }
      content_.add_edge(content_.number_of_vertices() - 2, content_.number_of_vertices() - 1, line);
    }
    content_.set_style({pen_of(context), context.role});
  }

  std::string text_;
  std::vector<std::ptrdiff_t> line_ends_;
  pugi::xml_document document_;
  std::map<std::string, pugi::xml_node> by_id_;
  std::map<std::string, Svg_style> rules_;
  std::size_t visits_ = 0;
  Content content_;
};

}  // namespace

Content read_svg(std::string bytes) { return Svg_reader(decode_text(std::move(bytes))).read(); }

}  // namespace CGAL::Solid_reconstruction::internal
