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

// A line that was only offered may be a facet line or a tangent line, but no sharp edge.
void demand_smooth_rulings(Reconstruction& result, const Curved_edges& curves);

// The plainest solid has few cones, few flat faces, and no knife edges along its curves.
Edge_cost plainness_of(const Reconstruction& result,
                       const std::shared_ptr<const Curved_edges>& curves);

}  // namespace CGAL::Solid_reconstruction::internal
