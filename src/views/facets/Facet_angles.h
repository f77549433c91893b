// SPDX-License-Identifier: GPL-3.0-or-later
// How the virtual faces at an edge stand to one another, for telling facets from true creases.
#pragma once

#include "solid/Reconstruction.h"

namespace CGAL::Solid_reconstruction::internal {

class Facet_angles {
public:
  Facet_angles(const Reconstruction& result, const Curved_edges& curves);

  // Of length 1: at a right angle to the edge, and into the face.
  Vector<double> inward(Wing wing) const;

  // Whether the surface goes on from one to the other with no more bend than facets have.
  bool is_smooth(Wing a, Wing b) const { return -dot(inward(a), inward(b)) >= least_cosine_; }

private:
  const Face_complex& complex_;
  const Cell_complex& cells_;
  Table<Plane_id, Vector<double>> normals_;
  double least_cosine_;
};

}  // namespace CGAL::Solid_reconstruction::internal
