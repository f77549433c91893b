// SPDX-License-Identifier: GPL-3.0-or-later
// Views as JSON, with exact numbers.

#include "io/encoding.h"
#include "io/files.h"
#include "io/numbers.h"
#include "io/view_formats.h"

#include <nlohmann/json.hpp>

#include <algorithm>

namespace CGAL::Solid_reconstruction::internal {
namespace {

using Json = nlohmann::json;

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
    is_out_of_range = dynamic_cast<const Json::out_of_range*>(&error) != nullptr;
    return false;
  }

  Json document;
  std::size_t error_position = 0;
  bool is_out_of_range = false;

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

// A part of the document, with the way to it for messages.
struct Node {
  const Json& json;
  std::string path;

  [[noreturn]] void fail(const std::string& reason) const {
    throw Format_error((path.empty() ? "the top level" : path) + ": " + reason);
  }

  // A key that is misspelt would be lost without a word.
  void allow(std::initializer_list<std::string_view> keys) const {
    if (!json.is_object()) fail("an object is needed");
    for (const auto& item : json.items()) {
      if (item.key() != "comment" && std::find(keys.begin(), keys.end(), item.key()) == keys.end())
        fail(quote(item.key()) + " is not a known key");
    }
  }

  bool has(const char* key) const { return json.contains(key); }

  Node operator[](const char* key) const {
    if (!has(key)) fail("it needs " + quote(key));
    return {json.at(key), path + (path.empty() ? "" : ".") + key};
  }

  std::vector<Node> items() const {
    if (!json.is_array()) fail("a list is needed");
    std::vector<Node> nodes;
    for (std::size_t i = 0; i < json.size(); ++i)
      nodes.push_back({json[i], path + "[" + std::to_string(i) + "]"});
    return nodes;
  }

  std::vector<Node> items_of(const char* key) const {
    return has(key) ? (*this)[key].items() : std::vector<Node>();
  }

  std::string text() const {
    if (!json.is_string()) fail("a number or a string is needed");
    return json.get<std::string>();
  }

  Rational number() const {
    try {
      Rational value;
      parse_number(text(), value);
      return value;
    } catch (const std::invalid_argument& error) {
      fail(error.what());
    }
  }

  std::vector<Rational> numbers(std::size_t count) const {
    if (!json.is_array() || json.size() != count)
      fail("a list of " + std::to_string(count) + " numbers is needed");
    std::vector<Rational> values;
    values.reserve(count);
    for (const Node& item : items()) values.push_back(item.number());
    return values;
  }

  Point point() const {
    const std::vector<Rational> c = numbers(3);
    return {c[0], c[1], c[2]};
  }

  Drawn_point drawn_point() const {
    const std::vector<Rational> c = numbers(2);
    return {c[0], c[1]};
  }

  std::vector<Drawn_point> polygon() const {
    std::vector<Drawn_point> corners;
    for (const Node& item : items()) corners.push_back(item.drawn_point());
    if (corners.size() < 3) fail("a polygon needs three points");
    return corners;
  }

  std::string name() const { return has("name") ? (*this)["name"].text() : ""; }

  Projection projection() const {
    return {(*this)["right"].point(), (*this)["up"].point(),
            has("offset") ? (*this)["offset"].drawn_point() : Drawn_point{}};
  }
};

constexpr std::array<const char*, 3> type_keys{"visible", "hidden", "lines"};

View read_view(const Node& node) {
  node.allow({"name", "right", "up", "offset", "visible", "hidden", "lines", "detail"});
  View view{node.name(), node.projection(), {}};
  for (std::size_t type = 0; type < type_keys.size(); ++type) {
    for (const Node& line : node.items_of(type_keys[type])) {
      const std::vector<Rational> c = line.numbers(4);
      view.lines.push_back({{c[0], c[1]}, {c[2], c[3]}, static_cast<Line_type>(type)});
    }
  }
  if (node.has("detail")) {
    const Node detail = node["detail"];
    detail.allow({"window", "least_depth", "greatest_depth"});
    const auto depth = [&](const char* key) {
      return detail.has(key) ? std::optional(detail[key].number()) : std::nullopt;
    };
    view.detail = {detail["window"].polygon(), depth("least_depth"), depth("greatest_depth")};
  }
  return view;
}

Section read_section(const Node& node) {
  node.allow({"name", "right", "up", "offset", "depth", "hatched"});
  Section section{node.name(), node.projection(), node["depth"].number(), {}};
  for (const Node& polygon : node["hatched"].items()) section.hatched.push_back(polygon.polygon());
  return section;
}

std::string text_of(const Rational& number) {
  return decimal_places(number) ? to_decimal(number) : '"' + number.get_str() + '"';
}
std::string text_of(const Drawn_point& p) { return "[" + text_of(p.u) + ", " + text_of(p.v) + "]"; }
std::string text_of(const Point& p) {
  return "[" + text_of(p.x) + ", " + text_of(p.y) + ", " + text_of(p.z) + "]";
}
std::string text_of(const Drawn_line& line) {
  return "[" + text_of(line.from.u) + ", " + text_of(line.from.v) + ", " + text_of(line.to.u) +
         ", " + text_of(line.to.v) + "]";
}
std::string text_of(const View& view);
std::string text_of(const Section& section);

template <class T>
std::string text_of(const std::vector<T>& items) {
  std::string text;
  for (const T& item : items) text += (text.empty() ? "" : ", ") + text_of(item);
  return "[" + text + "]";
}

std::string head_of(const std::string& name, const Projection& projection) {
  return "\n{" +
         (name.empty()
              ? ""
              : "\"name\": " + Json(name).dump(-1, ' ', false, Json::error_handler_t::replace) +
                    ", ") +
         "\"right\": " + text_of(projection.right) + ", \"up\": " + text_of(projection.up) +
         (projection.offset == Drawn_point{} ? "" : ", \"offset\": " + text_of(projection.offset));
}

std::string text_of(const View& view) {
  std::string text = head_of(view.name, view.projection);
  for (std::size_t type = 0; type < type_keys.size(); ++type) {
    std::vector<Drawn_line> lines;
    std::copy_if(view.lines.begin(), view.lines.end(), std::back_inserter(lines),
                 [&](const Drawn_line& line) { return line.type == static_cast<Line_type>(type); });
    if (!lines.empty())
      text.append(",\n \"").append(type_keys[type]).append("\": ").append(text_of(lines));
  }
  if (const std::optional<Detail_prism>& detail = view.detail) {
    text += ",\n \"detail\": {\"window\": " + text_of(detail->window) +
            (detail->least_depth ? ", \"least_depth\": " + text_of(*detail->least_depth) : "") +
            (detail->greatest_depth ? ", \"greatest_depth\": " + text_of(*detail->greatest_depth)
                                    : "") +
            "}";
  }
  return text + "}";
}

std::string text_of(const Section& section) {
  return head_of(section.name, section.projection) + ", \"depth\": " + text_of(section.depth) +
         ",\n \"hatched\": " + text_of(section.hatched) + "}";
}

}  // namespace

Views read_views_json(std::string bytes) {
  const std::string text = decode_text(std::move(bytes));
  Exact_builder builder;
  if (!Json::sax_parse(text, &builder)) {
    const auto lines = std::count(
        text.begin(),
        text.begin() + static_cast<std::ptrdiff_t>(std::min(builder.error_position, text.size())),
        '\n');
    throw Format_error(
        "line " + std::to_string(lines + 1) +
        (builder.is_out_of_range ? ": a number is too long to hold" : ": it is not valid JSON"));
  }
  const Node top{builder.document, ""};
  top.allow({"views", "sections"});
  Views views;
  for (const Node& view : top["views"].items()) views.views.push_back(read_view(view));
  for (const Node& section : top.items_of("sections"))
    views.sections.push_back(read_section(section));
  return views;
}

std::string write_views_json(const Views& views) {
  return "{\"views\": " + text_of(views.views) +
         (views.sections.empty() ? "" : ",\n\"sections\": " + text_of(views.sections)) + "}\n";
}

}  // namespace CGAL::Solid_reconstruction::internal
