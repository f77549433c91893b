// SPDX-License-Identifier: GPL-3.0-or-later
// Steps 2 to 4 of RECONSTRUCT: the border of one face, from its facet graph.
#pragma once

#include "dual/Deduction.h"

namespace CGAL::Solid_reconstruction::internal {

using Border = std::vector<std::pair<Edge, Presence>>;

// Decides each candidate edge of the face. Nothing if its facet graph is not planar, or leaves a
// vertex in doubt. The result is right for genus 0; for any other it is only likely.
std::optional<Border> find_border(const Dual_graph& graph, const Near_vertices& near,
                                  const Candidates& candidates, Face face);

}  // namespace CGAL::Solid_reconstruction::internal
