// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/json/Json_node.h"

#include "geometry/numbers.h"
#include "io/text/encoding.h"
#include "io/text/numbers.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// The parser's own words, without its place and without the bytes that it read.
std::string reason_in(std::string_view message) {
  if (const std::size_t dash = message.find(" - "); dash != std::string_view::npos)
    message.remove_prefix(dash + 3);
  return std::string(message.substr(0, message.find("; last read")));
}

// Builds the document with each fraction as its text, which a double would round.
class Exact_builder final : public nlohmann::json_sax<Json> {
public:
  bool null() override { return add(nullptr); }
  bool boolean(bool value) override { return add(value); }
  bool number_integer(number_integer_t value) override { return add(std::to_string(value)); }
  bool number_unsigned(number_unsigned_t value) override { return add(std::to_string(value)); }
  bool number_float(number_float_t /*rounded*/, const string_t& text) override {
    string_t neutral = text;  // The lexer has put in the decimal mark of the locale.
    std::replace(neutral.begin(), neutral.end(), ',', '.');
    return add(neutral);
  }
  bool string(string_t& value) override { return add(value); }
  bool binary(binary_t& /*value*/) override { return false; }
  bool key(string_t& name) override {
    if (open_.back()->contains(name))
      throw Format_error("the key " + quote(name) + " is given twice in one object");
    key_ = name;
    return true;
  }
  bool start_object(std::size_t /*size*/) override { return open(Json::object()); }
  bool start_array(std::size_t /*size*/) override { return open(Json::array()); }
  bool end_object() override { return end_array(); }
  bool end_array() override {
    open_.pop_back();
    return true;
  }
  bool parse_error(std::size_t position, const std::string& /*token*/,
                   const Json::exception& error) override {
    error_position = position;
    reason = dynamic_cast<const Json::out_of_range*>(&error) != nullptr
                 ? "a number is too long to hold"
                 : "it is not valid JSON: " + reason_in(error.what());
    return false;
  }

  Json document;
  std::size_t error_position = 0;
  std::string reason;

private:
  Json& next_slot() {
    return open_.empty()              ? document
           : open_.back()->is_array() ? open_.back()->emplace_back()
                                      : (*open_.back())[key_];
  }

  bool add(Json value) {
    next_slot() = std::move(value);
    return true;
  }

  bool open(Json container) {
    if (open_.size() > 20) throw Format_error("it is nested more than 20 deep");
    open_.push_back(&(next_slot() = std::move(container)));
    return true;
  }

  std::vector<Json*> open_;
  std::string key_;
};

}  // namespace

Json parse_exactly(std::string bytes) {
  const std::string text = decode_text(std::move(bytes));
  Exact_builder builder;
  if (!Json::sax_parse(text, &builder)) {
    const std::string before = text.substr(0, std::max<std::size_t>(builder.error_position, 1) - 1);
    const std::size_t column = code_points_of(before.substr(before.rfind('\n') + 1)).size() + 1;
    throw Format_error("line " +
                       std::to_string(std::count(before.begin(), before.end(), '\n') + 1) +
                       ", column " + std::to_string(column) + ": " + builder.reason);
  }
  return std::move(builder.document);
}

void Json_node::fail(const std::string& reason) const {
  throw Format_error((path.empty() ? "the top level" : path) + ": " + reason);
}

void Json_node::allow(std::initializer_list<std::string_view> keys) const {
  if (!json.is_object()) fail("an object is needed");
  for (const auto& item : json.items()) {
    if (item.key() != "comment" && std::find(keys.begin(), keys.end(), item.key()) == keys.end())
      fail(quote(item.key()) + " is not a known key");
  }
}

Json_node Json_node::operator[](const char* key) const {
  if (!has(key)) fail("it needs " + quote(key));
  return {json.at(key), path + (path.empty() ? "" : ".") + key};
}

std::vector<Json_node> Json_node::items() const {
  if (!json.is_array()) fail("a list is needed");
  std::vector<Json_node> nodes;
  for (std::size_t i = 0; i < json.size(); ++i)
    nodes.push_back({json[i], path + "[" + std::to_string(i) + "]"});
  return nodes;
}

std::string Json_node::text() const {
  if (!json.is_string()) fail("a number or a string is needed");
  return json.get<std::string>();
}

Rational Json_node::number() const {
  try {
    Rational value;
    parse_number(text(), value);
    return value;
  } catch (const std::invalid_argument& error) {
    fail(error.what());
  }
}

std::vector<Rational> Json_node::numbers(std::size_t count) const {
  if (!json.is_array() || json.size() != count)
    fail("a list of " + std::to_string(count) + " numbers is needed");
  std::vector<Rational> values;
  values.reserve(count);
  for (const Json_node& item : items()) values.push_back(item.number());
  return values;
}

std::string json_of(const Rational& number) {
  return decimal_places(number) ? to_decimal(number) : '"' + number.get_str() + '"';
}

std::string json_of(std::initializer_list<Rational> numbers) {
  std::string text;
  for (const Rational& number : numbers) text += (text.empty() ? "" : ", ") + json_of(number);
  return "[" + text + "]";
}

}  // namespace CGAL::Solid_reconstruction::internal
