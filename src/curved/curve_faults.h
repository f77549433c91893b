// SPDX-License-Identifier: GPL-3.0-or-later
// What to tell the user about a choice of faces.
#pragma once

#include "curved/Analysis.h"
#include "solid/Faults.h"

namespace CGAL::Solid_reconstruction::internal {

// With few digits, for a message.
Point point_for(const Network& network, const Place& place);

// The vertices at which an edge is missing, as no two faces could meet in their edges.
std::vector<Vertex> open_vertices(const Analysis& analysis);

// Why the faces bound no solid, the nearest to the cause first.
Faults find_faults(const Analysis& analysis, const std::string& origin_name);

// For solids of which the options allow none.
Faults against_options(const Options& options);

// For the curves that only lie on a flat face.
std::vector<Diagnostic> note_flat_curves(const Analysis& analysis);

}  // namespace CGAL::Solid_reconstruction::internal
