// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <CGAL/Solid_reconstruction/Mesh.h>
#include <CGAL/Solid_reconstruction/Wire_frame.h>

#include <cstddef>
#include <map>
#include <string>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// What a file holds, in any format. Adding beyond a limit throws `Format_error`.
struct Content {
  Wire_frame wire_frame;
  std::vector<Cycle> polygons;                 // Over the vertices of the wire frame.
  std::map<std::string, std::size_t> ignored;  // How many of each kind.

  std::size_t number_of_vertices() const { return wire_frame.vertices.size(); }

  // To be filled in at once. Moving a point would allocate, as GMP's fractions do.
  Point& new_vertex();
  std::size_t add_vertex(Point point);
  void add_edge(std::size_t source, std::size_t target, std::size_t line);
  void add_polyline(const Cycle& vertices, std::size_t line);
  void add_polygon(Cycle polygon);
  void ignore(const std::string& kind, std::size_t count = 1);
};

}  // namespace CGAL::Solid_reconstruction::internal
