// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/Content.h"

#include "fitting/Curve_evaluator.h"
#include "fitting/conversions.h"
#include "fitting/plain_curves.h"
#include "io/files.h"
#include "io/limits.h"
#include "io/text/numbers.h"

#include <algorithm>
#include <iterator>
#include <stdexcept>
#include <utility>

namespace CGAL::Solid_reconstruction::internal {
namespace {

void check_room(std::size_t count, const char* what) {
  if (count < limits::elements) return;
  throw Format_error("it has more than the limit of " + std::to_string(limits::elements) + " " +
                     what);
}

}  // namespace

Point& Content::new_vertex() {
  std::vector<Point>& vertices = wire_frame.vertices;
  check_room(vertices.size(), "vertices");
  if (vertices.size() == vertices.capacity()) {
    // A vector would copy them, since their move may throw.
    std::vector<Point> larger;
    larger.reserve(4 * vertices.size() + 64);
    std::move(vertices.begin(), vertices.end(), std::back_inserter(larger));
    vertices = std::move(larger);
  }
  return vertices.emplace_back();
}

std::size_t Content::add_vertex(Point point) {
  new_vertex() = std::move(point);
  return number_of_vertices() - 1;
}

void Content::add_edge(std::size_t source, std::size_t target, std::size_t origin) {
  check_room(wire_frame.edges.size(), "edges");
  wire_frame.edges.push_back({source, target, Edge_kind::certain, origin});
}

void Content::add_polyline(const Cycle& vertices, std::size_t origin) {
  for (std::size_t i = 1; i < vertices.size(); ++i) add_edge(vertices[i - 1], vertices[i], origin);
}

void Content::add_polygon(Cycle corners, std::size_t origin, unsigned invisible_sides) {
  check_room(polygons.size(), "polygons");
  polygons.push_back({std::move(corners), origin, invisible_sides});
}

void Content::add_stretch(const Stretch& stretch, std::size_t origin, const Clip* clip) {
  for (const Triple& end : stretch) {
    if (!std::all_of(end.at.begin(), end.at.end(), is_within_limits))
      throw std::invalid_argument("is placed beyond the limit on numbers");
  }
  if (clip != nullptr) {
    const std::vector<Stretch> pieces = clip->cut(stretch);
    if (pieces.empty()) ignore("lines that are clipped away");
    for (const Stretch& piece : pieces) add_stretch(piece, origin, nullptr);
    return;
  }
  const std::size_t source = add_vertex(to_point(stretch[0]));
  add_edge(source, add_vertex(to_point(stretch[1])), origin);
}

void Content::add_curve(const Curve& curve, const Clip* clip) {
  if (const std::optional<std::string> fault = find_fault(curve))
    throw std::invalid_argument(*fault);
  std::variant<Polyline, Curve> plain = in_plainest_form(curve, Likeness::close);
  if (Polyline* const polyline = std::get_if<Polyline>(&plain)) {
    if (clip != nullptr) {
      for (std::size_t i = 1; i < polyline->size(); ++i)
        add_stretch({to_vector((*polyline)[i - 1]), to_vector((*polyline)[i])}, curve.origin, clip);
      return;
    }
    Cycle vertices;
    for (Point& point : *polyline) vertices.push_back(add_vertex(std::move(point)));
    if (vertices.empty()) ignore("curves of no length");
    return add_polyline(vertices, curve.origin);
  }
  if (clip != nullptr) {
    const std::vector<Curve> pieces = clip->cut(std::get<Curve>(plain));
    if (pieces.empty()) ignore("lines that are clipped away");
    for (const Curve& piece : pieces) add_curve(piece);
    return;
  }
  if (wire_frame.curves.size() == limits::curves)
    throw Format_error("it has more than the limit of " + std::to_string(limits::curves) +
                       " curves");
  wire_frame.curves.push_back(std::get<Curve>(std::move(plain)));
}

void Content::set_style(Style style) {
  style.stroke = strokes++;
  edge_styles.resize(wire_frame.edges.size(), style);
  curve_styles.resize(wire_frame.curves.size(), style);
}

std::string Content::list_ignored() const {
  std::string list;
  for (const auto& [kind, count] : ignored)
    list += (list.empty() ? "ignored " : ", ") + kind + ": " + std::to_string(count);
  return list;
}

void Content::ignore(const std::string& kind, std::size_t count) {
  constexpr std::size_t most_kinds = 30;  // A file of noise has a kind on every line.
  if (count > 0)
    ignored[ignored.size() < most_kinds || ignored.count(kind) != 0 ? kind : "others"] += count;
}

void check_layers(const std::set<std::string>& wanted, const std::set<std::string>& known) {
  for (const std::string& name : wanted) {
    if (known.count(name) != 0) continue;
    std::string list;
    for (const std::string& layer : known) {
      if (list.size() < 400) list += (list.empty() ? "" : ", ") + quote(layer);
    }
    throw Format_error("it has no layer " + quote(name) + "; it has " +
                       (list.empty() ? "none" : list));
  }
}

}  // namespace CGAL::Solid_reconstruction::internal
