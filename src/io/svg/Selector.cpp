// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/svg/Selector.h"

#include "io/limits.h"
#include "io/svg/svg_syntax.h"
#include "io/text/numbers.h"

#include <algorithm>
#include <cctype>
#include <set>
#include <stdexcept>

namespace CGAL::Solid_reconstruction::internal {
namespace {

std::string take_identifier(std::string_view& text) {
  std::string name;
  for (; !text.empty(); text.remove_prefix(1)) {
    const auto c = static_cast<unsigned char>(text[0]);
    if (c == '\\' && text.size() > 1 && std::isxdigit(static_cast<unsigned char>(text[1])) == 0) {
      text.remove_prefix(1);
    } else if (std::isalnum(c) == 0 && c < 128 && c != '-' && c != '_') {
      break;
    }
    name += text[0];
  }
  if (name.empty()) throw std::invalid_argument("a name is missing");
  return name;
}

pugi::xml_node element_beside(pugi::xml_node node, bool is_before) {
  do {
    node = is_before ? node.previous_sibling() : node.next_sibling();
  } while (!node.empty() && node.type() != pugi::node_element);
  return node;
}

}  // namespace

std::string_view local_name(const pugi::xml_node& node) {
  const std::string_view name = node.name();
  return name.substr(name.find(':') + 1);
}

Selector::Selector(std::string_view text) : compounds_{{' '}} {
  for (text = without_spaces(text); read_simple(text), !text.empty();) {
    const std::string_view between = text.substr(0, text.find_first_not_of(" \t\n>+~"));
    if (between.empty()) continue;
    if (without_spaces(between).size() > 1 || compounds_.size() > limits::block_depth)
      throw std::invalid_argument("it is malformed or too long");
    compounds_.push_back({without_spaces(between).empty() ? ' ' : without_spaces(between)[0]});
    text.remove_prefix(between.size());
  }
}

void Selector::read_simple(std::string_view& text) {
  // The last five hold only while someone points at the drawing.
  static const std::set<std::string> pseudo_classes{"root",  "first-child", "last-child", "hover",
                                                    "focus", "active",      "visited",    "target"};
  Compound& compound = compounds_.back();
  const char mark = text.empty() ? '\0' : text[0];
  if (std::string_view("*#.:[").find(mark) == std::string_view::npos) {
    compound.key = compound.name = take_identifier(text);
    ++specificity_[2];
    return;
  }
  text.remove_prefix(1);
  if (mark == '*') return;
  ++specificity_[mark == '#' ? 0 : 1];
  if (mark == '[') text = without_spaces(text);
  const std::string name = take_identifier(text);
  if (mark == ':') {
    if (pseudo_classes.count(name) == 0) throw std::invalid_argument(quote(name) + " is not known");
    compound.conditions.push_back({"", ':', name});
  } else if (mark == '[') {
    const std::size_t close = text.find(']');
    if (close == std::string_view::npos) throw std::invalid_argument("a bracket is not closed");
    const std::string_view test = without_spaces(text.substr(0, close));
    const std::vector<std::string_view> value = split_at(test.substr(test.find('=') + 1), "\"'");
    if (value.size() > 1 || (!test.empty() && test.find('=') > 1))
      throw std::invalid_argument(quote(test) + " is not known");
    compound.conditions.push_back(
        {name, test.empty() ? '\0' : test[0], std::string(value.empty() ? "" : value[0])});
    text.remove_prefix(close + 1);
  } else {
    compound.conditions.push_back({mark == '#' ? "id" : "class", mark == '#' ? '=' : '~', name});
    compound.key = mark + name;
  }
}

bool Selector::Condition::holds(const pugi::xml_node& node) const {
  if (operation == ':')
    return value == "root" ? node.parent().type() == pugi::node_document
                           : (value == "first-child" || value == "last-child") &&
                                 element_beside(node, value == "first-child").empty();
  const pugi::xml_attribute attribute = node.attribute(name.c_str());
  if (attribute.empty()) return false;
  const std::string_view own = attribute.value();
  switch (operation) {
    case '\0':
      return true;
    case '~': {
      const std::vector<std::string_view> words = split_at(own, " \t\n");
      return std::find(words.begin(), words.end(), value) != words.end();
    }
    case '|':
      return own == value || own.substr(0, value.size() + 1) == value + "-";
    case '^':
      return own.substr(0, value.size()) == value;
    case '$':
      return own.substr(own.size() - std::min(own.size(), value.size())) == value;
    case '*':
      return own.find(value) != std::string_view::npos;
    default:
      return own == value;
  }
}

bool Selector::matches(const pugi::xml_node& node, std::size_t index,
                       std::size_t& steps_left) const {
  if (steps_left-- == 0)
    throw std::invalid_argument("matching the style rules is beyond the limit");
  const Compound& compound = compounds_[index];
  if ((compound.name != "*" && compound.name != local_name(node)) ||
      !std::all_of(compound.conditions.begin(), compound.conditions.end(),
                   [&](const Condition& condition) { return condition.holds(node); }))
    return false;
  if (index == 0) return true;
  const bool goes_up = compound.combinator == ' ' || compound.combinator == '>';
  const auto next = [&](const pugi::xml_node& at) {
    return goes_up ? at.parent() : element_beside(at, true);
  };
  for (pugi::xml_node other = next(node); other.type() == pugi::node_element; other = next(other)) {
    if (matches(other, index - 1, steps_left)) return true;
    if (compound.combinator == '>' || compound.combinator == '+') break;
  }
  return false;
}

}  // namespace CGAL::Solid_reconstruction::internal
