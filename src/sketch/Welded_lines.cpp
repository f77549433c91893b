// SPDX-License-Identifier: GPL-3.0-or-later
#include "sketch/Welded_lines.h"

#include "geometry/incidence.h"
#include "geometry/welding.h"

#include <algorithm>
#include <map>

namespace CGAL::Solid_reconstruction::internal {

Welded_lines::Welded_lines(const Sketch& sketch, double tolerance, Monitor& monitor) {
  std::map<std::pair<Rational, Rational>, Vertex> vertex_at;
  for (const Sketch::Line& line : sketch.lines) {
    for (const Drawn_point* end : {&line.from, &line.to}) vertex_at[{end->u, end->v}];
  }
  std::vector<Point> places;
  std::vector<Vertex> vertices;
  for (auto& [place, vertex] : vertex_at) {
    vertices.push_back(vertex = to_id<Vertex>(places.size()));
    places.emplace_back(place.first, place.second, 0);
  }
  points = Point_set(places);
  points.set_tolerance(tolerance);
  const Table<Vertex, Vertex> leaders(tolerance > 0 ? weld(points, vertices, monitor) : vertices);
  for (const Vertex v : vertices) deviation = std::max(deviation, distance(points, v, leaders[v]));
  for (const Sketch::Line& line : sketch.lines)
    ends.push_back({leaders[vertex_at.at({line.from.u, line.from.v})],
                    leaders[vertex_at.at({line.to.u, line.to.v})]});
}

}  // namespace CGAL::Solid_reconstruction::internal
