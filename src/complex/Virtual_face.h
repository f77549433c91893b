// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "complex/Skeleton.h"
#include "geometry/Plane.h"
#include "geometry/triangulate.h"

#include <boost/container/small_vector.hpp>

#include <algorithm>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// A bounded region into which the edges of a plane divide it: a candidate for a face.
struct Virtual_face {
  Plane_id plane = none<Plane_id>;

  // Sorted, each with the face on its left seen from the front of the plane. A bridge, which has
  // the face on both sides, is there in both directions.
  boost::container::small_vector<Dart, 4> border;

  // Vertices within the face that no dart of the border has, such as an apex resting on it.
  std::vector<Vertex> touches;

  // They cover the face, counterclockwise.
  Triangles triangles;

  bool has(Dart dart) const { return std::binary_search(border.begin(), border.end(), dart); }
};

// A skeleton with its planes and faces: the value that stages 3 to 5 hand on.
struct Face_complex {
  Skeleton skeleton;
  Table<Plane_id, Plane> planes;
  Table<Face, Virtual_face> faces;

  Axis axis(const Virtual_face& face) const { return planes[face.plane].axis; }
};

enum class Bridges { keep, drop };
Outline outline_of(const Face_complex& complex, const Virtual_face& face, Bridges bridges);

// Brings the triangles up to date with the border and the touches.
void triangulate(const Face_complex& complex, Virtual_face& face);

// Removes the marked faces, and returns the new number of each face or `none`.
Table<Face, Face> remove_faces(Face_complex& complex, const Table<Face, bool>& is_dropped);

}  // namespace CGAL::Solid_reconstruction::internal
