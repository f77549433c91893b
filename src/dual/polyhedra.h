// SPDX-License-Identifier: GPL-3.0-or-later
// From candidate edges to polyhedra, through the engine for wire frames.
#pragma once

#include "dual/Deduction.h"
#include "engine/attempts.h"

namespace CGAL::Solid_reconstruction::internal {

struct Polyhedra {
  Result result;                // Its solids are those that have the dual, and are listed.
  Table<Face, Face> face_of;    // For each facet of the first, if it is a manifold.
  std::vector<Face> unmatched;  // Faces that a solid with these edges did not have.
};

// Edges that are present are certain, and those that are open are optional. The count is exact
// unless too many solids had another dual, or the work was stopped after the first that had this.
Polyhedra find_polyhedra(const Dual_graph& graph, const Near_vertices& near,
                         const Candidates& candidates, const Deduction& known,
                         const Options& options, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
