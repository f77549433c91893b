// SPDX-License-Identifier: GPL-3.0-or-later
// The end of stage 3, and stage 4: the pseudo wire frame, pruned until it is stable.
#pragma once

#include "views/Claims.h"
#include "views/View_graph.h"

#include <vector>

namespace CGAL::Solid_reconstruction::internal {

struct Pseudo_wire_frame {
  // An edge is certain if it is the only one that can be seen along some line, whose claim is then
  // its provenance. The others are optional.
  Skeleton skeleton;

  // The lines that no edge is left for. If there are any, there is no solid.
  std::vector<Claim> contradicted;
};

// Those of the views that show the whole. Throws `Too_close`.
std::vector<View_graph> drawings_of(const Views& views, double tolerance, Monitor& monitor);

// Throws `Too_close`.
Pseudo_wire_frame make_pseudo_wire_frame(const Views& views, double tolerance, bool flat_edges,
                                         Claims& claims, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
