// SPDX-License-Identifier: GPL-3.0-or-later
// The paper's three methods. Each begins with no knowledge of any edge, so that it can be told
// which of them finds a polyhedron, and each gives nothing unless it decides every edge.
#pragma once

#include "dual/facet_graphs.h"

namespace CGAL::Solid_reconstruction::internal {

using Borders_found = std::vector<std::optional<Border>>;  // For each face.

Borders_found find_borders(const Dual_graph& graph, const Near_vertices& near,
                           const Candidates& candidates, Monitor& monitor);

// RECONSTRUCT: each face has its border, and neighbours agree.
std::optional<Deduction> by_reconstruct(const Candidates& candidates, const Borders_found& borders);

// Its variant: the faces that have a border pass their edges on, until the other borders close.
std::optional<Deduction> by_shared_faces(const Candidates& candidates,
                                         const Borders_found& borders);

// Section 6: four lines make at most two quadrilaterals. One is chosen in a face and passed on to
// all others; if that ends in a contradiction, it was the other.
std::optional<Deduction> by_quadrilaterals(const Dual_graph& graph, const Candidates& candidates,
                                           Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
