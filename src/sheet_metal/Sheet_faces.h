// SPDX-License-Identifier: GPL-3.0-or-later
// The faces of a solid as unfolding needs them: each whole, however far it runs round its axis.
#pragma once

#include "fitting/Place.h"
#include "solid/True_faces.h"

namespace CGAL::Solid_reconstruction::internal {

struct Sheet_faces : True_faces {
  struct Part {
    std::vector<Face> faces;
    double volume = 0, area = 0;  // Of its facets.
    Box box = {};
  };

  // Flat facets are joined if they are within the tolerance of one plane or cylinder.
  Sheet_faces(const Boundary& surface, double tolerance);

  Corner mate(Corner side) const { return bodies.sides[side].mate; }
  Vertex start(Corner side) const { return bodies.sides[side].ends[0]; }
  Place middle(Corner side) const { return between(from(side), to(side), 0.5); }
  const Place& somewhere_on(Face face) const { return from(sides_of[face][0]); }
  Face facet_of(Corner side) const {
    return to_id<Face>(bodies.facet_of(bodies.sides[side].polygon, boundary));
  }

  bool is_flat(Face face) const { return !facets.surfaces[facet_of(sides_of[face][0])]; }
  bool is_developable(Face face) const { return is_flat(face) || faces[face].surface; }
  // Whether it is a cylinder that was fitted to flat facets.
  bool is_fitted(Face face) const;

  // Outward, and of length 1. The face must be developable.
  Place normal_at(Face face, const Place& place) const;

  // The point of the true edge beside the one that is this share along the side.
  Place on_edge(Corner side, double share) const;

  Lists<Face, Corner> sides_of;  // Of all its facets.
  Table<Face, double> areas;
  std::vector<Part> parts;  // One for each body.

private:
  void measure(Face face, Part& part);
  void put_outer_loop_first(Face_data& face) const;
  void move_origin_to_widest(Face face);
};

}  // namespace CGAL::Solid_reconstruction::internal
