// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "geometry/Half_plane.h"
#include "solid/Boundary.h"

#include <cstdint>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

enum class Polygon : std::uint32_t {};

// A corner of a polygon, and the side that begins there. They are numbered through all polygons.
enum class Corner : std::uint32_t {};

// Loops over the vertices of a boundary, each with a part of a facet on its left seen from outside.
struct Polygons {
  Lists<Polygon, Vertex> loops;
  Table<Polygon, const Boundary::Facet*> facets;
  Table<Polygon, bool> is_triangle;  // Of the triangulation of its facet.

  // The loop is as seen from the front of the facet's plane.
  template <class Loop>
  void add(const Boundary::Facet& facet, Loop loop, bool triangle) {
    if (!facet.faces_front) std::reverse(loop.begin() + 1, loop.end());
    loops.add(loop);
    facets.add(&facet);
    is_triangle.add(triangle);
  }
};

struct Glued_side {
  Segment ends;
  Polygon polygon;
  Corner next;  // At its end.
  Corner mate;  // The side that runs the other way along the same edge.
};

// Glues each side to the next one across material, so that bodies part where they touch.
Table<Corner, Glued_side> glue(const Point_set& points, const Polygons& polygons);

}  // namespace CGAL::Solid_reconstruction::internal
