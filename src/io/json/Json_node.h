// SPDX-License-Identifier: GPL-3.0-or-later
// JSON with exact numbers. What is wrong with it throws `Format_error`.
#pragma once

#include "io/files.h"

#include <CGAL/Solid_reconstruction/Point.h>

#include <nlohmann/json.hpp>

#include <initializer_list>
#include <string>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

using Json = nlohmann::json;

// Each number becomes its text.
Json parse_exactly(std::string bytes);

// A part of the document, with the way to it for messages.
struct Json_node {
  const Json& json;
  std::string path;

  [[noreturn]] void fail(const std::string& reason) const;

  // A key that is misspelt would be lost without a word.
  void allow(std::initializer_list<std::string_view> keys) const;

  // A key whose value is null counts as left out.
  bool has(const char* key) const { return json.contains(key) && !json.at(key).is_null(); }
  Json_node operator[](const char* key) const;
  std::vector<Json_node> items() const;
  std::vector<Json_node> items_of(const char* key) const {
    return has(key) ? (*this)[key].items() : std::vector<Json_node>();
  }
  std::string text() const;
  Rational number() const;
  std::vector<Rational> numbers(std::size_t count) const;
};

// A decimal if it has a finite one, else a fraction in a string.
std::string json_of(const Rational& number);
std::string json_of(std::initializer_list<Rational> numbers);

}  // namespace CGAL::Solid_reconstruction::internal
