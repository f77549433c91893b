// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "complex/planar_graphs.h"

#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// Decides which vertices belong to the plane of a patch while it grows.
class Flatness {
public:
  virtual ~Flatness() = default;

  // A new patch. The corner is not straight.
  virtual void begin(const Triangle& corner) = 0;
  virtual bool admits(Vertex v) const = 0;

  // The patch can grow no further. Returns whether the plane has been moved so that it admits one
  // of the neighbours that it refused.
  virtual bool reconsider(const std::vector<Vertex>& members,
                          const std::vector<Vertex>& refused) = 0;

  virtual Plane plane(const std::vector<Vertex>& members) const = 0;
};

// Connected sets of coplanar edges, found by walking from corners. Every flat cycle is covered by
// those of its plane, of which there may be several. Their edges are not sorted.
Planar_graphs find_patches(const Skeleton& skeleton, Flatness& flatness, Monitor& monitor);

// One planar graph for each patch that leads others, with the edges of all that it leads.
Planar_graphs merge_patches(const Planar_graphs& patches, const Table<Plane_id, Plane_id>& leaders);

}  // namespace CGAL::Solid_reconstruction::internal
