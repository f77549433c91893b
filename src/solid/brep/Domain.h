// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "solid/brep/face_meshing.h"

namespace CGAL::Solid_reconstruction::internal {

// A curved face in the plane of its parameters, with the points that its facets will have.
struct Domain {
  struct Node {
    Uv uv;
    Vertex vertex;  // A pole has many nodes.
    Place place;
    bool is_pole = false;
  };

  // A closed border with the face on its left. Its last node repeats the first, but whole periods
  // away if it goes round the surface.
  using Ring = std::vector<Node>;

  Domain(const Surface& surface, const Face_border& border, Vertex first_inner,
         const Fineness& fineness, double reach);

  Vertex add_inner(const Place& place) {
    inner_places.push_back(place);
    return to_id<Vertex>(number(first_inner) + inner_places.size() - 1);
  }

  Uv periods;
  Uv cell;  // What one facet may span. Along a straight line that is without end.
  std::vector<Ring> rings;
  std::vector<Node> grid;  // Within a face that bends both ways.
  Vertex first_inner;
  Places inner_places;
};

}  // namespace CGAL::Solid_reconstruction::internal
