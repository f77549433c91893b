// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/json/dual_json.h"

#include "io/json/Json_node.h"

namespace CGAL::Solid_reconstruction::internal {

Dual read_dual_json(std::string bytes) {
  const Json document = parse_exactly(std::move(bytes));
  const Json_node top{document, ""};
  if (top.has("views")) top.fail("it holds views; `fleshout views` reads those");
  top.allow({"planes", "adjacent", "points"});
  Dual dual;
  const std::vector<Json_node> planes = top["planes"].items();
  dual.planes.reserve(planes.size());
  for (const Json_node& plane : planes) {
    const std::vector<Rational> c = plane.numbers(4);
    dual.planes.push_back({c[0], c[1], c[2], c[3]});
  }
  for (const Json_node& pair : top["adjacent"].items()) {
    const std::vector<Rational> faces = pair.numbers(2);
    for (const Rational& face : faces) {
      if (face.get_den() != 1 || face < 0 || face >= dual.planes.size())
        pair.fail("there is no face " + to_decimal(face) + " among the " +
                  std::to_string(dual.planes.size()) + ", which are numbered from 0");
    }
    dual.adjacent.push_back({faces[0].get_num().get_ui(), faces[1].get_num().get_ui()});
  }
  return dual;
}

std::string write_dual_json(const Dual& dual) {
  const auto add = [](std::string& list, const std::string& item) {
    list += (list.empty() ? "\n " : ",\n ") + item;
  };
  std::string planes;
  std::string points;
  std::string pairs;
  for (const Dual::Plane& plane : dual.planes) {
    add(planes, json_of({plane.a, plane.b, plane.c, plane.d}));
    const std::optional<Point> point = plane.dual_point();
    add(points, point ? json_of({point->x, point->y, point->z}) : "null");
  }
  for (const auto& [a, b] : dual.adjacent) add(pairs, json_of({a, b}));
  return "{\"planes\": [" + planes + "],\n\"adjacent\": [" + pairs + "],\n\"points\": [" + points +
         "]}\n";
}

}  // namespace CGAL::Solid_reconstruction::internal
