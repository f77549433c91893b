// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <pugixml.hpp>

#include <array>
#include <string>
#include <string_view>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// Without its namespace.
std::string_view local_name(const pugi::xml_node& node);

// A selector of CSS, such as `#part > line.hidden`.
class Selector {
public:
  // Throws `std::invalid_argument` for one that is malformed or has a part that is not known.
  explicit Selector(std::string_view text);

  // Counts the elements that it looks at off `steps_left`, and throws if none is left.
  bool matches(const pugi::xml_node& node, std::size_t& steps_left) const {
    return matches(node, compounds_.size() - 1, steps_left);
  }

  const std::array<std::size_t, 3>& specificity() const { return specificity_; }

  // What every element that matches has: "#id", ".class", its name, or "*".
  const std::string& key() const { return compounds_.back().key; }

private:
  // A pseudo-class has no name, and the operator ':'. That of an attribute is the character before
  // its equals sign, '=' if there is none, or 0 if it has no value.
  struct Condition {
    std::string name;
    char operation;
    std::string value;

    bool holds(const pugi::xml_node& node) const;
  };
  struct Compound {
    char combinator;  // With the one before.
    std::string name = "*", key = "*";
    std::vector<Condition> conditions = {};
  };

  void read_simple(std::string_view& text);
  bool matches(const pugi::xml_node& node, std::size_t index, std::size_t& steps_left) const;

  std::vector<Compound> compounds_;
  std::array<std::size_t, 3> specificity_{};
};

}  // namespace CGAL::Solid_reconstruction::internal
