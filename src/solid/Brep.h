// SPDX-License-Identifier: GPL-3.0-or-later
// The boundary of a curved solid, as CAD systems have it.
#pragma once

#include "fitting/Surface.h"
#include "support/Table.h"

namespace CGAL::Solid_reconstruction::internal {

enum class Shell_id : std::uint32_t {};

struct Brep {
  struct Edge_data {
    std::array<Vertex, 2> ends;
    Path path;
  };

  struct Face_data {
    std::shared_ptr<const Surface> surface;
    // The face is on their left, seen from the front of its surface. It has no seams, and so no
    // loop at all if it is a whole sphere or torus.
    std::vector<std::vector<Dart>> loops;
    bool faces_front = true;   // Else the outside is behind the surface.
    bool is_guessed = false;   // Its surface is a patch that fills a gap.
    bool is_optional = false;  // Another solid that fits may lack it.
    Shell_id shell{};
  };

  struct Shell {
    bool is_cavity = false;
    Shell_id around = none<Shell_id>;  // The nearest that encloses it.
  };

  Vertex source(Dart dart) const { return edges[edge_of(dart)].ends[is_forward(dart) ? 0 : 1]; }
  Vertex target(Dart dart) const { return source(reverse(dart)); }

  // The outer shell of the material that a shell bounds.
  Shell_id body_of(Shell_id shell) const {
    return shells[shell].is_cavity ? shells[shell].around : shell;
  }

  std::size_t number_of_bodies() const {
    return static_cast<std::size_t>(std::count_if(
        shells.begin(), shells.end(), [](const Shell& shell) { return !shell.is_cavity; }));
  }

  template <class Visit>
  void for_each_dart(Visit visit) const {
    for (const Face face : faces.ids()) {
      for (const std::vector<Dart>& loop : faces[face].loops) {
        for (const Dart dart : loop) visit(face, dart);
      }
    }
  }

  Table<Vertex, Place> places;  // Not all are used, and nor are all edges.
  Table<Edge, Edge_data> edges;
  Table<Face, Face_data> faces;
  Table<Shell_id, Shell> shells;
  double slack = 0;  // Within which its vertices, edges and surfaces meet.
  bool is_manifold = true;
};

}  // namespace CGAL::Solid_reconstruction::internal
