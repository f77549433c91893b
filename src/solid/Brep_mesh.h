// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "solid/Brep.h"
#include "solid/brep/face_meshing.h"
#include "support/Monitor.h"

namespace CGAL::Solid_reconstruction::internal {

// The facets of all faces, against one sampling of each edge. It is closed, whatever else fails.
struct Brep_mesh {
  // It needs neither the shells nor which way the faces face. Throws `Stopped`.
  Brep_mesh(const Brep& brep, const Fineness& fineness, Monitor& monitor);

  // The volume between a face and a point, which is positive if that is behind it.
  double volume_behind(Face face, const Place& apex) const;
  double area_of(Face face) const;

  Table<Vertex, Place> places;        // Those of the vertices come first. Not all are used.
  std::shared_ptr<Point_set> points;  // The same, rounded to a fine grid.
  Table<Edge, std::vector<Vertex>> polylines;
  Table<Face, Face_mesh> faces;
  std::vector<Face>
      tangled;       // Their facets overlap, as no finer ones would untangle their borders.
  double chord = 0;  // The farthest that a facet is from its edge or its surface.
};

// The axis along which a plane is seen the least foreshortened.
Axis steepest_axis(const Place& normal);

// Of a flat face, as seen along that axis.
Outline outline_of(const Brep::Face_data& face, const Table<Edge, std::vector<Vertex>>& polylines);

}  // namespace CGAL::Solid_reconstruction::internal
