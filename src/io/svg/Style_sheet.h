// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/svg/Selector.h"
#include "io/svg/svg_syntax.h"

#include <map>

namespace CGAL::Solid_reconstruction::internal {

// The rules of CSS that bear on where lines are and whether they show. Its functions throw
// `std::invalid_argument` for such a rule that cannot be applied.
class Style_sheet {
public:
  explicit Style_sheet(std::size_t steps) : steps_left_(steps) {}

  void add(std::string_view text);

  // The attributes of an element, with the properties that rules, its `style` and its parent give.
  Svg_style style_of(const pugi::xml_node& node, const Svg_style& parent);

  // How many groups of rules were left out because they are for print or for certain screens.
  std::size_t number_of_conditional_groups() const { return conditional_groups_; }

private:
  struct Declaration {
    std::string name, value;
    bool is_important;
  };
  struct Rule {
    Selector selector;
    std::size_t block;
  };

  static std::vector<Declaration> read_declarations(std::string_view text);
  void add_rules(std::string_view text, std::size_t depth);
  void add_at_rule(std::string_view prelude, std::string_view body, std::size_t depth);
  std::vector<const Rule*> rules_for(const pugi::xml_node& node);

  std::vector<std::vector<Declaration>> blocks_;
  std::multimap<std::string, Rule> rules_;  // By the keys of their selectors.
  std::size_t steps_left_;
  std::size_t conditional_groups_ = 0;
};

}  // namespace CGAL::Solid_reconstruction::internal
