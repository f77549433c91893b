// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/svg/Style_sheet.h"

#include "io/files.h"
#include "io/limits.h"
#include "io/text/numbers.h"

#include <algorithm>
#include <set>
#include <stdexcept>
#include <tuple>

namespace CGAL::Solid_reconstruction::internal {
namespace {

constexpr std::array inherited_properties{
    "stroke",    "stroke-width", "stroke-dasharray", "stroke-opacity", "visibility",
    "clip-rule", "font-size",    "font-family",      "text-anchor",    "fill",
    "fill-rule", "fill-opacity", "marker-start",     "marker-end"};
constexpr std::ptrdiff_t inherited_by_lines =
    7;  // The first of them. The others are for annotation.

bool bears_on_lines(const std::string& property) {
  static const std::set<std::string> others{"display",
                                            "opacity",
                                            "overflow",
                                            "clip-path",
                                            "mask",
                                            "mask-image",
                                            "transform",
                                            "transform-origin",
                                            "transform-box",
                                            "translate",
                                            "rotate",
                                            "scale",
                                            "offset-path",
                                            "d",
                                            "x",
                                            "y",
                                            "width",
                                            "height",
                                            "cx",
                                            "cy",
                                            "r",
                                            "rx",
                                            "ry"};
  return others.count(property) != 0 ||
         std::count(inherited_properties.begin(), inherited_properties.begin() + inherited_by_lines,
                    property) != 0;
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

// Takes the text up to the first of the stops that is outside strings and brackets, and leaves
// that.
std::string_view take_until(std::string_view& text, std::string_view stops) {
  std::size_t end = 0;
  std::size_t depth = 0;
  for (char string_mark = 0; end < text.size(); ++end) {
    const char c = text[end];
    if (c == '\\') {
      ++end;
    } else if (string_mark != 0) {
      if (c == string_mark) string_mark = 0;
    } else if (depth == 0 && stops.find(c) != std::string_view::npos) {
      break;
    } else if (c == '"' || c == '\'') {
      string_mark = c;
    } else if (c == '(' || c == '[' || c == '{') {
      ++depth;
    } else if ((c == ')' || c == ']' || c == '}') && depth > 0) {
      --depth;
    }
  }
  const std::string_view taken = text.substr(0, end);
  text.remove_prefix(taken.size());
  return without_spaces(taken);
}

// The same, but it passes over the stop.
std::string_view take_through(std::string_view& text, std::string_view stops) {
  const std::string_view taken = take_until(text, stops);
  text.remove_prefix(text.empty() ? 0 : 1);
  return taken;
}

}  // namespace

std::vector<Style_sheet::Declaration> Style_sheet::read_declarations(std::string_view text) {
  std::vector<Declaration> declarations;
  while (!text.empty()) {
    std::string_view rest = take_through(text, ";");
    const std::string name = lower_case(take_through(rest, ":"));
    if (name.find('{') != std::string::npos)
      throw std::invalid_argument("the nested style rule " + quote(name) + " cannot be applied");
    const std::string_view value = take_through(rest, "!");
    if (bears_on_lines(name) && !value.empty())
      declarations.push_back(
          {name, std::string(value), lower_case(without_spaces(rest)) == "important"});
  }
  return declarations;
}

void Style_sheet::add(std::string_view text) { add_rules(without_comments(text), 0); }

void Style_sheet::add_rules(std::string_view text, std::size_t depth) {
  if (depth > limits::block_depth) throw std::invalid_argument("style rules are nested too deep");
  while (!text.empty()) {
    std::string_view prelude = take_until(text, "{;");
    const bool has_body = !text.empty() && text[0] == '{';
    text.remove_prefix(text.empty() ? 0 : 1);
    const std::string_view body = has_body ? take_through(text, "}") : "";
    if (prelude.substr(0, 1) == "@") {
      add_at_rule(lower_case(prelude), body, depth);
      continue;
    }
    blocks_.push_back(read_declarations(body));
    while (!blocks_.back().empty() && !prelude.empty()) {
      const std::string_view written = take_through(prelude, ",");
      try {
        const Selector selector(written);
        rules_.emplace(selector.key(), Rule{selector, blocks_.size() - 1});
      } catch (const std::invalid_argument& error) {
        throw std::invalid_argument("the selector " + quote(written) +
                                    " cannot be applied: " + error.what());
      }
    }
  }
}

void Style_sheet::add_at_rule(std::string_view prelude, std::string_view body, std::size_t depth) {
  const std::string_view name = take_until(prelude, " \t\n(\"'");
  if (name == "@media") {
    const std::vector<std::string_view> media = split_at(prelude, ",");
    if (media.empty() || std::any_of(media.begin(), media.end(), [](std::string_view medium) {
          return medium == "all" || medium == "screen" || medium == "only screen";
        }))
      return add_rules(body, depth + 1);
    ++conditional_groups_;
  } else if (name == "@import" && prelude.find("font") == std::string_view::npos) {
    throw std::invalid_argument("@import needs another file; put its rules into this one");
  } else if (name == "@supports" || name == "@layer" || name == "@scope" || name == "@container") {
    throw std::invalid_argument("the rules in " + quote(name) + " cannot be applied");
  }
}

// From the weakest to the strongest.
std::vector<const Style_sheet::Rule*> Style_sheet::rules_for(const pugi::xml_node& node) {
  std::vector<const Rule*> rules;
  if (rules_.empty()) return rules;
  std::set<std::string> keys{"*", std::string(local_name(node)),
                             std::string("#") + node.attribute("id").value()};
  for (const std::string_view name : split_at(node.attribute("class").value(), " \t\n"))
    keys.insert("." + std::string(name));
  for (const std::string& key : keys) {
    for (auto [rule, end] = rules_.equal_range(key); rule != end; ++rule) {
      if (rule->second.selector.matches(node, steps_left_)) rules.push_back(&rule->second);
    }
  }
  std::sort(rules.begin(), rules.end(), [](const Rule* a, const Rule* b) {
    return std::tie(a->selector.specificity(), a->block) <
           std::tie(b->selector.specificity(), b->block);
  });
  return rules;
}

Svg_style Style_sheet::style_of(const pugi::xml_node& node, const Svg_style& parent) {
  Svg_style style;
  for (const char* name : inherited_properties) {
    if (!parent[name].empty()) style.set(name, parent[name]);
  }
  const auto set = [&](const std::string& name, std::string_view value) {
    const bool is_inherited =
        value == "inherit" ||
        (value == "unset" &&
         std::count(inherited_properties.begin(), inherited_properties.end(), name) != 0);
    style.set(name, is_inherited                             ? std::string_view(parent[name])
                    : value == "initial" || value == "unset" ? ""
                                                             : value);
  };
  for (const pugi::xml_attribute& attribute : node.attributes()) {
    if (*attribute.value() != 0) set(attribute.name(), attribute.value());
  }
  const std::vector<Declaration> own = read_declarations(without_comments(style["style"]));
  std::vector<const std::vector<Declaration>*> blocks;
  for (const Rule* rule : rules_for(node)) blocks.push_back(&blocks_[rule->block]);
  blocks.push_back(&own);
  for (const bool is_important : {false, true}) {
    for (const std::vector<Declaration>* block : blocks) {
      for (const Declaration& declaration : *block) {
        if (declaration.is_important == is_important) set(declaration.name, declaration.value);
      }
    }
  }
  return style;
}

}  // namespace CGAL::Solid_reconstruction::internal
