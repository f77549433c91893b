// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/meshes/scad.h"

#include "geometry/constructions.h"
#include "solid/Curved_boundary.h"
#include "solid/structure_graph.h"
#include "support/Disjoint_sets.h"

#include <map>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// OpenSCAD wants faces clockwise seen from outside. A cavity is written as the solid that fills it.
std::string polyhedron_of(const Point_set& points, const std::vector<Triangle>& shell,
                          bool is_cavity) {
  std::map<Vertex, std::size_t> numbers;
  std::string corners;
  std::string faces;
  for (Triangle triangle : shell) {
    if (!is_cavity) std::swap(triangle[1], triangle[2]);
    faces += faces.empty() ? "\n    [" : ",\n    [";
    for (const Vertex v : triangle) {
      if (numbers.emplace(v, numbers.size()).second) {
        const Point p = points.point(v);
        corners += (corners.empty() ? "\n    [" : ",\n    [") + to_decimal(p.x) + ", " +
                   to_decimal(p.y) + ", " + to_decimal(p.z) + "]";
      }
      faces += std::to_string(numbers[v]) + (v == triangle[2] ? "]" : ", ");
    }
  }
  return "  polyhedron(convexity = 10, points = [" + corners + "], faces = [" + faces + "]);\n";
}

// OpenSCAD would fill the cavities of one polyhedron, so they are taken away from it.
std::string module_of(const Point_set& points, Block block, Span<const Triangle> surface) {
  std::map<Vertex, std::size_t> first_at;
  Disjoint_sets<std::size_t> joined(surface.size());
  for (std::size_t i = 0; i < surface.size(); ++i) {
    for (const Vertex v : surface[i]) joined.unite(i, first_at.emplace(v, i).first->second);
  }
  std::map<std::size_t, std::vector<Triangle>> shells;
  for (std::size_t i = 0; i < surface.size(); ++i) shells[joined.find(i)].push_back(surface[i]);
  std::string outer;
  std::string cavities;
  for (const auto& [first, shell] : shells) {
    const bool is_cavity = enclosed_volume(points, shell) < 0;
    (is_cavity ? cavities : outer) += polyhedron_of(points, shell, is_cavity);
  }
  return "module block_" + std::to_string(number(block)) +
         (cavities.empty() ? "() {\n" : "() difference() {\n") + outer + cavities + "}\n\n";
}

}  // namespace

std::string write_scad(const Solid& solid) {
  const Boundary& boundary = solid.boundary();
  const auto [complex, cells, selection] = Blocks(boundary);
  const Lists<Block, Triangle> surfaces = surfaces_of_blocks(*complex, cells);
  std::string modules =
      "// A solid reconstructed by Fleshout, as the union of its virtual blocks.\n\n";
  std::string tree = "union() {\n";
  for (const std::vector<Block>& piece : spanning_forest(cells, selection)) {
    tree += "  union() {\n";
    for (const Block block : piece) {
      modules += module_of(*boundary.points, block, surfaces[block]);
      tree += "    block_" + std::to_string(number(block)) + "();\n";
    }
    tree += "  }\n";
  }
  return modules + tree + "}\n";
}

}  // namespace CGAL::Solid_reconstruction::internal
