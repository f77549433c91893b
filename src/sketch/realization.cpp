// SPDX-License-Identifier: GPL-3.0-or-later
#include "sketch/realization.h"

#include "fitting/margins.h"
#include "sketch/Cycle_search.h"

#include <CGAL/Solid_reconstruction/from_wire_frame.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <set>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// To a multiple of the greatest power of ten that is no more than `precision`.
Rational rounded(const Rational& value, const Rational& precision) {
  Rational unit = 1;
  while (unit * 10 <= precision) unit *= 10;
  while (unit > precision) unit /= 10;
  const Rational shifted = value / unit + Rational(value < 0 ? -1 : 1, 2);
  return Rational(Integer(shifted)) * unit;
}

Rational depth_of(const Sketch_graph& graph, const Depth_basis& basis, double depth) {
  const Rational size = Rational(basis.size) / graph.points.scale();
  const double share =
      graph.points.is_exact()
          ? margin::depth_digits
          : std::min(margin::depth_digits, graph.points.tolerance() / basis.size / 10);
  return rounded(Rational(depth) * size, size * share);
}

// The point of the planes z = a x + b y + c.
std::optional<Vector<Rational>> common_point(const std::vector<Vector<Rational>>& planes) {
  const Vector<Rational> line = cross(planes[1] - planes[0], planes[2] - planes[0]);
  if (line[Axis::z] == 0) return std::nullopt;
  Vector<Rational> point = line * Rational(1 / line[Axis::z]);
  point[Axis::z] = dot(point, planes[0]);
  return point;
}

// A tolerance may have rounded the vertices of the solid, but leaves each nearest to its own.
std::set<Ring> cycles_of(const Solid& solid, const std::vector<Point>& vertices) {
  const auto approximate = [&](const Point& p) {
    return Vector<double>{{Rational(p.x - vertices[0].x).get_d(),
                           Rational(p.y - vertices[0].y).get_d(), p.z.get_d()}};
  };
  std::vector<Vector<double>> places(vertices.size());
  std::transform(vertices.begin(), vertices.end(), places.begin(), approximate);
  std::vector<Vertex> own;
  for (const Point& corner : solid.vertices()) {
    const Vector<double> p = approximate(corner);
    const auto nearest = std::min_element(
        places.begin(), places.end(),
        [&](const auto& a, const auto& b) { return dot(a - p, a - p) < dot(b - p, b - p); });
    own.push_back(to_id<Vertex>(static_cast<std::size_t>(nearest - places.begin())));
  }
  std::set<Ring> cycles;
  for (Polygon_with_holes& face : solid.faces()) {
    face.holes.push_back(face.outer);
    for (const Cycle& cycle : face.holes) {
      Ring ring(cycle.size());
      std::transform(cycle.begin(), cycle.end(), ring.begin(),
                     [&](std::size_t i) { return own[i]; });
      cycles.insert(canonical(std::move(ring)));
    }
  }
  return cycles;
}

}  // namespace

Realization realize(const Sketch_graph& graph, const Depth_space& space, const Depth_basis& basis,
                    const Eigen::VectorXd& depths) {
  Realization made;
  Depth_space::Form chosen;
  for (const Vertex v : graph.around.ids()) {
    Point& point = made.vertices.emplace_back(graph.points.point(v));
    for (const auto& [free, weight] : space.forms()[v]) {
      if (chosen.count(free) == 0) chosen[free] = depth_of(graph, basis, depths(row(free)));
      point.z += weight * chosen[free];
    }
  }
  return made;
}

Realization realize(const Sketch_graph& graph, const Drawn_faces& faces, const Depth_basis& basis,
                    const Eigen::VectorXd& depths) {
  Realization made;
  made.is_flat = std::all_of(graph.around.begin(), graph.around.end(),
                             [](const auto& steps) { return steps.size() == 3; });
  Table<Vertex, std::vector<Vector<Rational>>> planes_at(graph.around.size());
  for (std::size_t i = 0; made.is_flat && i < faces.size(); ++i) {
    const Ring vertices = vertices_of(faces[i]);
    const Eigen::Vector3d fit = basis.fit_plane(vertices, depths);
    if (!fit.allFinite()) return {{}, false, std::numeric_limits<double>::infinity(), vertices[0]};
    for (const Vertex v : vertices) planes_at[v].push_back({{fit(0), fit(1), fit(2)}});
  }
  const Point origin = graph.points.point(basis.origin);
  const Rational size = Rational(basis.size) / graph.points.scale();
  for (const Vertex v : graph.around.ids()) {
    Point& point = made.vertices.emplace_back(graph.points.point(v));
    point.z = depth_of(graph, basis, depths(row(v)));
    if (!made.is_flat) continue;
    double move = std::numeric_limits<double>::infinity();
    if (const std::optional<Vector<Rational>> common = common_point(planes_at[v])) {
      const auto& [x, y, z] = common->at;
      point = {origin.x + x * size, origin.y + y * size, z * size};
      move = basis.size *
             std::hypot(x.get_d() - basis.places(row(v), 0), y.get_d() - basis.places(row(v), 1));
    }
    if (move <= made.move) continue;
    made.move = move;
    made.farthest = v;
  }
  return made;
}

bool find_solid(const Sketch_graph& graph, const Drawn_faces& faces, const Realization& made,
                Lift& lift, Monitor& monitor) {
  Wire_frame wire_frame{made.vertices, {}};
  for (const Sketch_graph::Edge_data& edge : graph.edges)
    wire_frame.edges.push_back({number(edge.ends[0]), number(edge.ends[1])});
  Options options;
  options.manifold = true;
  options.threads = 1;
  options.progress = [&](const Progress&) { return !monitor.should_stop(); };
  if (!made.is_flat) options.tolerance = graph.points.unscaled(graph.points.tolerance());
  const Solutions solutions = from_wire_frame(wire_frame, options);
  monitor.check();

  std::set<Ring> wanted;
  for (const Drawn_face& face : faces) wanted.insert(face.begin(), face.end());
  constexpr int most_looked_at = 100;
  int looked_at = 0;
  for (auto solid = solutions.begin(); solid != solutions.end() && looked_at++ < most_looked_at;
       ++solid) {
    if (solid->number_of_faces() != faces.size() || cycles_of(*solid, made.vertices) != wanted)
      continue;
    lift.solid = *solid;
    lift.stage_counts = solutions.stage_counts();
    lift.deviation = std::max(solutions.relaxation().deviation,
                              graph.points.unscaled(std::max(made.move, graph.deviation)));
    return true;
  }
  return false;
}

}  // namespace CGAL::Solid_reconstruction::internal
