// SPDX-License-Identifier: GPL-3.0-or-later
// Views as JSON, with exact numbers.

#include "io/json/Json_node.h"
#include "io/view_formats.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction::internal {
namespace {

Point point_of(const Json_node& node) {
  const std::vector<Rational> c = node.numbers(3);
  return {c[0], c[1], c[2]};
}

Drawn_point drawn_point_of(const Json_node& node) {
  const std::vector<Rational> c = node.numbers(2);
  return {c[0], c[1]};
}

std::vector<Drawn_point> polygon_of(const Json_node& node) {
  std::vector<Drawn_point> corners;
  for (const Json_node& item : node.items()) corners.push_back(drawn_point_of(item));
  if (corners.size() < 3) node.fail("a polygon needs three points");
  return corners;
}

std::string name_in(const Json_node& node) { return node.has("name") ? node["name"].text() : ""; }

Projection projection_in(const Json_node& node) {
  return {point_of(node["right"]), point_of(node["up"]),
          node.has("offset") ? drawn_point_of(node["offset"]) : Drawn_point{}};
}

constexpr std::array<const char*, 3> type_keys{"visible", "hidden", "lines"};

View read_view(const Json_node& node) {
  node.allow({"name", "right", "up", "offset", "visible", "hidden", "lines", "detail"});
  View view{name_in(node), projection_in(node), {}};
  for (std::size_t type = 0; type < type_keys.size(); ++type) {
    for (const Json_node& line : node.items_of(type_keys[type])) {
      const std::vector<Rational> c = line.numbers(4);
      view.lines.push_back({{c[0], c[1]}, {c[2], c[3]}, static_cast<Line_type>(type)});
    }
  }
  if (node.has("detail")) {
    const Json_node detail = node["detail"];
    detail.allow({"window", "least_depth", "greatest_depth"});
    const auto depth = [&](const char* key) {
      return detail.has(key) ? std::optional(detail[key].number()) : std::nullopt;
    };
    view.detail = {polygon_of(detail["window"]), depth("least_depth"), depth("greatest_depth")};
  }
  return view;
}

Section read_section(const Json_node& node) {
  node.allow({"name", "right", "up", "offset", "depth", "hatched"});
  Section section{name_in(node), projection_in(node), node["depth"].number(), {}};
  for (const Json_node& polygon : node["hatched"].items())
    section.hatched.push_back(polygon_of(polygon));
  return section;
}

std::string text_of(const Drawn_point& p) { return json_of({p.u, p.v}); }
std::string text_of(const Point& p) { return json_of({p.x, p.y, p.z}); }
std::string text_of(const Drawn_line& line) {
  return json_of({line.from.u, line.from.v, line.to.u, line.to.v});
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
            (detail->least_depth ? ", \"least_depth\": " + json_of(*detail->least_depth) : "") +
            (detail->greatest_depth ? ", \"greatest_depth\": " + json_of(*detail->greatest_depth)
                                    : "") +
            "}";
  }
  return text + "}";
}

std::string text_of(const Section& section) {
  return head_of(section.name, section.projection) + ", \"depth\": " + json_of(section.depth) +
         ",\n \"hatched\": " + text_of(section.hatched) + "}";
}

}  // namespace

Views read_views_json(std::string bytes) {
  const Json document = parse_exactly(std::move(bytes));
  const Json_node top{document, ""};
  if (top.has("planes")) top.fail("it holds a dual; `fleshout dual` reads that");
  top.allow({"views", "sections"});
  Views views;
  for (const Json_node& view : top["views"].items()) views.views.push_back(read_view(view));
  for (const Json_node& section : top.items_of("sections"))
    views.sections.push_back(read_section(section));
  return views;
}

std::string write_views_json(const Views& views) {
  return "{\"views\": " + text_of(views.views) +
         (views.sections.empty() ? "" : ",\n\"sections\": " + text_of(views.sections)) + "}\n";
}

}  // namespace CGAL::Solid_reconstruction::internal
