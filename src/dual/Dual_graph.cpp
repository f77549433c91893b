// SPDX-License-Identifier: GPL-3.0-or-later
#include "dual/Dual_graph.h"

#include "fitting/conversions.h"
#include "solid/Findings.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

Dual::Plane coefficients_of(const Point_set& points, const Plane& plane) {
  const Vector<Rational> corner = points.exact(plane.corners[0]);
  Vector<Rational> n =
      normal(corner, points.exact(plane.corners[1]), points.exact(plane.corners[2]));
  const Rational offset = dot(n, corner) / points.scale();
  return {std::move(n.at[0]), std::move(n.at[1]), std::move(n.at[2]), offset};
}

Table<Face, Equation> equations_of(const Dual& dual) {
  Table<Face, Equation> equations;
  equations.reserve(dual.planes.size());
  for (const Dual::Plane& plane : dual.planes) equations.add(Equation(plane));
  return equations;
}

Table<Face, Equation> equations_of(const Mesh_topology& topology) {
  Table<Face, Equation> equations;
  equations.reserve(topology.planes.size());
  for (const Plane& plane : topology.planes) equations.add(Equation(topology.points, plane));
  return equations;
}

std::vector<Face_pair> pairs_of(const Dual& dual) {
  std::vector<Face_pair> pairs;
  pairs.reserve(dual.adjacent.size());
  for (const auto& [a, b] : dual.adjacent) pairs.push_back({to_id<Face>(a), to_id<Face>(b)});
  return pairs;
}

}  // namespace

Equation::Equation(const Dual::Plane& plane) {
  const Integer common =
      lcm(lcm(plane.a.get_den(), plane.b.get_den()), lcm(plane.c.get_den(), plane.d.get_den()));
  const auto whole = [&](const Rational& part) -> Integer {
    return part.get_num() * (common / part.get_den());
  };
  normal = {{whole(plane.a), whole(plane.b), whole(plane.c)}};
  offset = whole(plane.d);
  auto& [a, b, c] = normal.at;
  const Integer divisor = gcd(gcd(a, b), gcd(c, offset)) * sgn(a != 0 ? a : b != 0 ? b : c);
  for (Integer* part : {&a, &b, &c, &offset}) *part /= divisor;
}

Equation::Equation(const Point_set& points, const Plane& plane)
    : Equation(coefficients_of(points, plane)) {}

Dual_graph::Dual_graph(const Dual& dual) : Dual_graph(equations_of(dual), pairs_of(dual)) {}

Dual_graph::Dual_graph(const Mesh_topology& topology)
    : Dual_graph(equations_of(topology), topology.neighbours) {}

Dual_graph::Dual_graph(Table<Face, Equation> equations, std::vector<Face_pair> pairs)
    : planes(std::move(equations)) {
  for (Face_pair& pair : pairs) std::sort(pair.begin(), pair.end());
  sort_unique(pairs);
  arcs = Table<Adjacency, Face_pair>(std::move(pairs));
  around = Lists<Face, Step>(planes.size(), [&](auto add) {
    for (const Adjacency arc : arcs.ids()) {
      add(arcs[arc][0], {arcs[arc][1], arc});
      add(arcs[arc][1], {arcs[arc][0], arc});
    }
  });
}

std::optional<Adjacency> Dual_graph::arc_between(Face a, Face b) const {
  const Step* const step =
      std::partition_point(around[a].begin(), around[a].end(), [&](Step s) { return s.to < b; });
  return step != around[a].end() && step->to == b ? std::optional(step->arc) : std::nullopt;
}

std::optional<Diagnostic> find_malformed(const Dual& dual) {
  const auto fault = [](std::string message) {
    return diagnostic_of(Diagnostic_kind::bad_input, std::move(message));
  };
  if (dual.planes.empty()) return fault("there is no plane");
  for (std::size_t i = 0; i < dual.planes.size(); ++i) {
    const auto& [a, b, c, d] = dual.planes[i];
    if (a.get_den() <= 0 || b.get_den() <= 0 || c.get_den() <= 0 || d.get_den() <= 0)
      return fault("face " + std::to_string(i) + " has a denominator that is not positive");
    if (sgn(a) == 0 && sgn(b) == 0 && sgn(c) == 0)
      return fault("face " + std::to_string(i) + " has no plane, as a, b and c are all 0");
  }
  for (std::size_t i = 0; i < dual.adjacent.size(); ++i) {
    const auto [a, b] = dual.adjacent[i];
    const std::string subject =
        "adjacent pair " + std::to_string(i) + " names face " + std::to_string(std::max(a, b));
    if (std::max(a, b) >= dual.planes.size())
      return fault(subject + ", but the last is " + std::to_string(dual.planes.size() - 1));
    if (a == b) return fault(subject + " twice");
  }
  return std::nullopt;
}

std::vector<Diagnostic> find_inconsistencies(const Dual_graph& graph) {
  Findings findings;
  for (const Face_pair& pair : graph.arcs) {
    const Vector<Integer> along = cross(graph.planes[pair[0]].normal, graph.planes[pair[1]].normal);
    if (dot(along, along) != 0) continue;
    findings.add([&] {
      return about_faces(Diagnostic_kind::parallel_faces, "", {pair[0], pair[1]},
                         " are adjacent, but their planes are parallel or the same");
    });
  }
  for (const Face face : graph.planes.ids()) {
    if (graph.degree(face) >= 3) continue;
    findings.add([&] {
      return about_faces(
          Diagnostic_kind::few_neighbours, "", {face},
          " needs at least three neighbours, and has " + std::to_string(graph.degree(face)));
    });
  }
  return std::move(findings).take();
}

Diagnostic about_faces(Diagnostic_kind kind, std::string before, std::vector<Face> faces,
                       const std::string& after) {
  constexpr std::size_t most = 12;
  sort_unique(faces);
  Diagnostic fault = diagnostic_of(kind, std::move(before));
  for (const Face face : faces) fault.faces.push_back(number(face));
  fault.message += faces.size() == 1 ? "face " : "faces ";
  for (std::size_t i = 0; i < std::min(faces.size(), most); ++i) {
    if (i > 0) fault.message += i + 1 == faces.size() ? " and " : ", ";
    fault.message += std::to_string(fault.faces[i]);
  }
  if (faces.size() > most) fault.message += " and " + std::to_string(faces.size() - most) + " more";
  fault.message += after;
  return fault;
}

}  // namespace CGAL::Solid_reconstruction::internal
