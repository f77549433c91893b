// SPDX-License-Identifier: GPL-3.0-or-later
// The spherical dual representation (SDR), in canonical form.
#pragma once

#include "geometry/Plane.h"
#include "solid/Mesh_topology.h"
#include "support/Diagnostic_kind.h"
#include "support/Lists.h"
#include "support/Table.h"

#include <CGAL/Solid_reconstruction/Diagnostic.h>
#include <CGAL/Solid_reconstruction/Dual.h>

#include <optional>
#include <string>

namespace CGAL::Solid_reconstruction::internal {

// The points with normal·p = offset. The numbers have no common factor and the first that is not 0
// is positive, so equal planes are equal values.
struct Equation {
  explicit Equation(const Dual::Plane& plane);
  Equation(const Point_set& points, const Plane& plane);

  friend bool operator<(const Equation& a, const Equation& b) {
    return std::tie(a.normal.at, a.offset) < std::tie(b.normal.at, b.offset);
  }

  Vector<Integer> normal;
  Integer offset;
};

// An arc of the graph: two faces that share edges.

using Face_pair = std::array<Face, 2>;

struct Dual_graph {
  struct Step {
    Face to;
    Adjacency arc;
  };

  // It must not be malformed.
  explicit Dual_graph(const Dual& dual);
  explicit Dual_graph(const Mesh_topology& topology);
  Dual_graph(Table<Face, Equation> equations, std::vector<Face_pair> pairs);

  std::size_t degree(Face face) const { return around[face].size(); }
  std::optional<Adjacency> arc_between(Face a, Face b) const;

  Table<Face, Equation> planes;
  Table<Adjacency, Face_pair> arcs;  // Sorted.
  Lists<Face, Step> around;          // Sorted.
};

// What makes the data no dual at all.
std::optional<Diagnostic> find_malformed(const Dual& dual);

// Neighbours that are parallel, and faces with too few.
std::vector<Diagnostic> find_inconsistencies(const Dual_graph& graph);

// Its message names them between the two texts, as "face 3" or "faces 3, 4 and 7".
Diagnostic about_faces(Diagnostic_kind kind, std::string before, std::vector<Face> faces,
                       const std::string& after);

}  // namespace CGAL::Solid_reconstruction::internal
