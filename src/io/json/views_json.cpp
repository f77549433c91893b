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

constexpr std::array<const char*, 3> type_names{"visible", "hidden", "unknown"};

Point in_plane(const Json_node& node) {
  const Drawn_point point = drawn_point_of(node);
  return {point.u, point.v, 0};
}

std::vector<double> doubles_in(const Json_node& node, const char* key) {
  std::vector<double> all;
  for (const Json_node& item : node.items_of(key)) all.push_back(nearest_double(item.number()));
  return all;
}

Drawn_curve read_curve(const Json_node& node) {
  const auto* const type = std::find(type_names.begin(), type_names.end(),
                                     node.has("type") ? node["type"].text() : "unknown");
  if (type == type_names.end()) node["type"].fail("it must be visible, hidden or unknown");
  Drawn_curve drawn{{}, static_cast<Line_type>(type - type_names.begin())};
  if (node.has("centre")) {
    node.allow({"type", "centre", "first", "second", "start", "sweep"});
    const auto angle = [&](const char* key, double usual) {
      return node.has(key) ? nearest_double(node[key].number()) : usual;
    };
    drawn.curve.shape =
        Arc{in_plane(node["centre"]), in_plane(node["first"]), in_plane(node["second"]),
            angle("start", 0), angle("sweep", Arc::full_turn)};
    return drawn;
  }
  node.allow({"type", "controls", "knots", "weights"});
  Spline spline{0, {}, doubles_in(node, "knots"), doubles_in(node, "weights")};
  for (const Json_node& item : node["controls"].items())
    spline.control_points.push_back(in_plane(item));
  if (spline.knots.size() < spline.control_points.size() + 2)
    node.fail("a spline needs at least two more knots than controls");
  spline.degree = spline.knots.size() - spline.control_points.size() - 1;
  drawn.curve.shape = std::move(spline);
  return drawn;
}

Cut read_cut(const Json_node& node) {
  node.allow({"hatched", "depth", "window"});
  Cut cut;
  for (const Json_node& polygon : node["hatched"].items())
    cut.hatched.push_back(polygon_of(polygon));
  if (node.has("depth")) cut.depth = node["depth"].number();
  if (node.has("window")) {
    const std::vector<Rational> c = node["window"].numbers(4);
    cut.window = {{{c[0], c[1]}, {c[2], c[3]}}};
  }
  return cut;
}

View read_view(const Json_node& node) {
  node.allow(
      {"name", "right", "up", "offset", "visible", "hidden", "lines", "detail", "curves", "cut"});
  View view{name_in(node), projection_in(node), {}};
  for (std::size_t type = 0; type < type_keys.size(); ++type) {
    for (const Json_node& line : node.items_of(type_keys[type])) {
      const std::vector<Rational> c = line.numbers(4);
      view.lines.push_back({{c[0], c[1]}, {c[2], c[3]}, static_cast<Line_type>(type)});
    }
  }
  for (const Json_node& curve : node.items_of("curves")) view.curves.push_back(read_curve(curve));
  if (node.has("cut")) view.cut = read_cut(node["cut"]);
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
std::string text_of(double number) { return shortest_text(number); }
std::string text_of(const Drawn_curve& drawn);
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

std::string text_of(const Drawn_curve& drawn) {
  const std::string head = std::string("\n  {\"type\": \"") +
                           type_names.at(static_cast<std::size_t>(drawn.type)) + "\", ";
  const auto flat = [](const Point& p) { return Drawn_point{p.x, p.y}; };
  if (const Arc* const arc = std::get_if<Arc>(&drawn.curve.shape))
    return head + "\"centre\": " + text_of(flat(arc->centre)) +
           ", \"first\": " + text_of(flat(arc->first)) +
           ", \"second\": " + text_of(flat(arc->second)) + ", \"start\": " + text_of(arc->start) +
           ", \"sweep\": " + text_of(arc->sweep) + "}";
  const auto& spline = std::get<Spline>(drawn.curve.shape);
  std::vector<Drawn_point> controls;
  std::transform(spline.control_points.begin(), spline.control_points.end(),
                 std::back_inserter(controls), flat);
  return head + "\"controls\": " + text_of(controls) + ", \"knots\": " + text_of(spline.knots) +
         (spline.weights.empty() ? "" : ", \"weights\": " + text_of(spline.weights)) + "}";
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
  if (!view.curves.empty()) text += ",\n \"curves\": " + text_of(view.curves);
  if (const std::optional<Cut>& cut = view.cut) {
    text +=
        ",\n \"cut\": {\"hatched\": " + text_of(cut->hatched) +
        (cut->depth ? ", \"depth\": " + json_of(*cut->depth) : "") +
        (cut->window ? ", \"window\": " + text_of(Drawn_line{(*cut->window)[0], (*cut->window)[1]})
                     : "") +
        "}";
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
