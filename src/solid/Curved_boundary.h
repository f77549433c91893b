// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "solid/Boundary.h"
#include "solid/Brep_mesh.h"

#include <CGAL/Solid_reconstruction/Solid.h>

namespace CGAL::Solid_reconstruction::internal {

// What the facets of a boundary stand for.
struct Curved_boundary {
  Brep brep;
  Brep_mesh mesh;
  std::vector<Face> faces = {};           // For each facet.
  std::vector<Triangles> triangles = {};  // Likewise.
};

struct Volumes {
  double faceted = 0;
  double missing = 0;  // What the true surfaces add to that.
};
Volumes volumes_of(const Brep& brep, const Brep_mesh& mesh);

// The mesh must be that of the faces, which must have their shells.
Solid solid_of(Brep brep, Brep_mesh mesh);

// The facets of a solid as virtual faces, and the regions that they bound as blocks.
struct Blocks {
  explicit Blocks(const Boundary& boundary);

  std::shared_ptr<const Face_complex> complex;
  Cell_complex cells;
  Selection selection;
};

class Reconstruction;

// Of its first solid, if that is from a curved wire frame.
const Curved_boundary* first_curved_of(const Reconstruction& result);
std::optional<Blocks> curved_blocks_of(const Reconstruction& result);

}  // namespace CGAL::Solid_reconstruction::internal
