// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "complex/Cell_complex.h"
#include "complex/Virtual_face.h"

#include <memory>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

struct Curved_boundary;

// The surface of a solid, as flat facets.
struct Boundary {
  struct Facet {
    Plane plane;
    bool faces_front;  // Else the outside is behind the plane.
    // As seen from the front of the plane, whichever way it faces. A ridge that rests on the facet
    // is a slit, and an apex a point.
    Outline outline;
    // Those of the virtual face, if the facet is just one, with all its edges and vertices.
    const Triangles* triangles = nullptr;
    Block body{};           // The same for the facets of one connected piece of material.
    std::size_t whole = 0;  // In `unjoined`: the index of the facet that it is a part of.
  };

  std::shared_ptr<const Face_complex> complex;
  std::shared_ptr<const Point_set> points;  // Those of the complex, or more. Not all are used.
  std::vector<Facet> facets;
  bool is_manifold = false;

  // Under a tolerance: the same surface with each virtual face as a facet. Meshes are made of
  // those, since leaving out a vertex that is not quite in the plane would move the surface.
  std::shared_ptr<const Boundary> unjoined;
  double deviation = 0;  // In the units of the input.
  Selection selection = {};

  // For a curved one, which has no complex.
  std::shared_ptr<const Curved_boundary> curved = {};

  const Boundary& as_meshed() const { return unjoined ? *unjoined : *this; }
};

// Joins the virtual faces between selected and other blocks across every edge that is no crease.
Boundary boundary_of(const std::shared_ptr<const Face_complex>& complex, const Cell_complex& cells,
                     const Selection& selection, double deviation);

// The vertices that the facets use, in lexicographic order, and the place of each in that order.
struct Corner_numbering {
  explicit Corner_numbering(const Boundary& boundary);

  std::vector<Vertex> corners;
  Table<Vertex, std::size_t> index;
};

// Counterclockwise seen from the front of the plane.
Triangles triangles_of(const Boundary& boundary, const Boundary::Facet& facet);

// Without slits and points.
Outline plain_outline(const Boundary::Facet& facet);

}  // namespace CGAL::Solid_reconstruction::internal
