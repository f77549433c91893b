// SPDX-License-Identifier: GPL-3.0-or-later
// A boundary with its facets joined into the cylinders and cones that they stand for.
#pragma once

#include "solid/facet_surfaces.h"

namespace CGAL::Solid_reconstruction::internal {

struct True_faces {
  struct Face_data {
    const Boundary::Facet* facet;          // One of them.
    Vector<double> normal;                 // Of that one.
    std::optional<Round_surface> surface;  // A true one, or nothing if it is taken as flat.
    bool is_convex;                        // Of a surface: the material is on the side of the axis.
    bool is_facet;                         // Of a surface that is no true one.
    std::vector<std::vector<Corner>> loops;  // For a flat face, the outer one first.
  };

  // A surface that goes all round its axis is cut in two, so that none needs a seam.
  explicit True_faces(const Boundary& surface);

  Face face_of(Corner side) const { return face_at[bodies.sides[side].polygon]; }
  Face across(Corner side) const { return face_of(bodies.sides[side].mate); }
  const Vector<double>& from(Corner side) const {
    return facets.places[bodies.sides[side].ends[0]];
  }
  const Vector<double>& to(Corner side) const { return facets.places[bodies.sides[side].ends[1]]; }
  // Of which the side is a piece, or null.
  const Ellipse* ellipse_of(Corner side) const;
  // Outward, and of length 1. Not for a cone.
  Vector<double> normal_at(Face face, const Vector<double>& place) const;

  const Boundary& boundary;
  Bodies bodies;
  Facet_surfaces facets;
  Table<Face, Face_data> faces;
  Table<Polygon, Face> face_at;
};

}  // namespace CGAL::Solid_reconstruction::internal
