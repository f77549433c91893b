// SPDX-License-Identifier: GPL-3.0-or-later
// A boundary with its facets joined into the cylinders and cones that they stand for.
#pragma once

#include "solid/facet_surfaces.h"

#include <functional>

namespace CGAL::Solid_reconstruction::internal {

struct True_faces {
  struct Face_data {
    const Boundary::Facet* facet;          // One of them.
    Vector<double> normal;                 // Of that one.
    std::optional<Round_surface> surface;  // A true one, or nothing if it is taken as flat.
    bool is_convex;                        // Of a surface: the material is on the side of the axis.
    std::vector<std::vector<Corner>> loops;  // For a flat face, the outer one first.
  };

  Face face_of(Corner side) const { return face_at[bodies.sides[side].polygon]; }
  Face across(Corner side) const { return face_of(bodies.sides[side].mate); }
  const Vector<double>& from(Corner side) const {
    return facets.places[bodies.sides[side].ends[0]];
  }
  const Vector<double>& to(Corner side) const { return facets.places[bodies.sides[side].ends[1]]; }
  // Of which the side is a piece, or null.
  const Ellipse* ellipse_of(Corner side) const;

  const Boundary& boundary;
  Bodies bodies;
  Facet_surfaces facets;
  Table<Face, Face_data> faces;
  Table<Polygon, Face> face_at;

protected:
  // Gives for each facet the first of its true face. It may find more surfaces.
  using Join = std::function<Table<Face, Face>(const Boundary&, const Bodies&, Facet_surfaces&)>;
  True_faces(const Boundary& surface, const Join& join);
};

// Whether two facets, which share a side, are on one cylinder or cone.
bool are_one_surface(const Facet_surfaces& facets, Face first, Face second);

}  // namespace CGAL::Solid_reconstruction::internal
