// SPDX-License-Identifier: GPL-3.0-or-later
#include "sketch/Sketch_graph.h"

#include "geometry/incidence.h"
#include "geometry/predicates.h"

#include <algorithm>
#include <cmath>

namespace CGAL::Solid_reconstruction::internal {

bool is_within(const Places& polygon, const Place& place) {
  bool is_inside = false;
  for (std::size_t i = 0; i < polygon.size(); ++i) {
    const Place a = polygon[i] - place;
    const Place b = polygon[(i + 1) % polygon.size()] - place;
    if ((a[Axis::y] > 0) != (b[Axis::y] > 0) && (b[Axis::y] > 0) == (cross(a, b, Axis::z) > 0))
      is_inside = !is_inside;
  }
  return is_inside;
}

void Sketch_graph::add_edge(Edge_data edge) {
  const auto [a, b] = edge.ends;
  const Edge id = edges.add(std::move(edge));
  around[a].push_back({b, id});
  around[b].push_back({a, id});
}

std::optional<Edge> Sketch_graph::edge_between(Vertex a, Vertex b) const {
  for (const Step& step : around[a]) {
    if (step.to == b) return step.edge;
  }
  return std::nullopt;
}

Places Sketch_graph::course_along(const std::vector<Vertex>& walk) const {
  Places places{points.approximate(walk[0])};
  for (std::size_t i = 1; i < walk.size(); ++i) {
    const Edge_data& edge = edges[*edge_between(walk[i - 1], walk[i])];
    for (std::size_t j = 1; j + 1 < edge.course.size(); ++j)
      places.push_back(edge.course[edge.ends[1] == walk[i] ? j : edge.course.size() - 1 - j]);
    places.push_back(points.approximate(walk[i]));
  }
  return places;
}

bool Sketch_graph::passes_through(const Ring& ring, Vertex place) const {
  bool found = false;
  for_each_corner(ring, [&](Vertex, Vertex v, Vertex next) {
    found = found || v == place || (next != place && is_on(points, {v, next}, place));
  });
  return found;
}

bool Sketch_graph::are_in_line(Vertex a, Vertex b, Vertex c) const {
  if (points.is_exact()) return turn(points, Axis::z, a, b, c) == ZERO;
  const Vector<double>& origin = points.approximate(a);
  const double area =
      cross(points.approximate(b) - origin, points.approximate(c) - origin, Axis::z);
  return std::abs(area) <=
         points.tolerance() *
             std::max({distance(points, a, b), distance(points, b, c), distance(points, c, a)});
}

bool Sketch_graph::do_meet(Segment a, Segment b) const {
  for (const Axis axis : {Axis::x, Axis::y}) {
    const auto at = [&](Vertex v) { return points.approximate(v)[axis]; };
    if (std::max(at(a[0]), at(a[1])) < std::min(at(b[0]), at(b[1])) ||
        std::max(at(b[0]), at(b[1])) < std::min(at(a[0]), at(a[1])))
      return false;
  }
  const auto touches = [&](Segment s, Vertex v) {
    return v != s[0] && v != s[1] && is_on(points, s, v);
  };
  return cross_properly(points, a, b) || touches(a, b[0]) || touches(a, b[1]) || touches(b, a[0]) ||
         touches(b, a[1]);
}

bool Sketch_graph::is_crossed(const Ring& ring, Segment diagonal) const {
  bool found = false;
  for_each_corner(ring, [&](Vertex, Vertex v, Vertex next) {
    found = found || do_meet({v, next}, diagonal);
  });
  return found;
}

bool Sketch_graph::starts_inward(const Ring& ring, Segment diagonal) const {
  const Sign inward = is_counterclockwise(ring) ? POSITIVE : NEGATIVE;
  bool result = false;
  for_each_corner(ring, [&](Vertex previous, Vertex v, Vertex next) {
    if (v != diagonal[0]) return;
    const bool of_first = turn(points, Axis::z, previous, v, diagonal[1]) == inward;
    const bool of_second = turn(points, Axis::z, v, next, diagonal[1]) == inward;
    result = turn(points, Axis::z, previous, v, next) == inward ? of_first && of_second
                                                                : of_first || of_second;
  });
  return result;
}

bool Sketch_graph::encloses(const Ring& ring, Vertex v) const {
  bool is_inside = false;
  for_each_corner(ring, [&](Vertex, Vertex a, Vertex b) {
    const bool rises = compare(points, Axis::y, b, v) == POSITIVE;
    if (rises != (compare(points, Axis::y, a, v) == POSITIVE) &&
        rises == (turn(points, Axis::z, a, b, v) == POSITIVE))
      is_inside = !is_inside;
  });
  return is_inside;
}

bool Sketch_graph::surrounds(const Ring& outer, const Ring& inner) const {
  Ring common;
  bool is_clear = true;
  for_each_corner(inner, [&](Vertex, Vertex v, Vertex next) {
    if (is_clear && std::count(outer.begin(), outer.end(), v) > 0) common.push_back(v);
    is_clear = is_clear && !is_crossed(outer, {v, next});
  });
  if (common.empty()) return is_clear && encloses(outer, inner[0]);
  return is_clear && common.size() == 1 && may_be_pinched(common[0]) &&
         encloses(outer, inner[inner[0] == common[0] ? 1 : 0]);
}

bool Sketch_graph::is_counterclockwise(const Ring& ring) const {
  // The first vertex in lexicographic order is a convex corner.
  const Vertex least = *std::min_element(ring.begin(), ring.end());
  bool result = false;
  for_each_corner(ring, [&](Vertex previous, Vertex v, Vertex next) {
    if (v == least) result = turn(points, Axis::z, previous, v, next) == POSITIVE;
  });
  return result;
}

}  // namespace CGAL::Solid_reconstruction::internal
