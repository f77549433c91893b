// SPDX-License-Identifier: GPL-3.0-or-later
// Why a wire frame has no solid, said where the fault is and not where its consequences end.
#pragma once

#include "complex/pruning.h"
#include "decision/Decision.h"
#include "solid/Faults.h"

#include <CGAL/Solid_reconstruction/Options.h>

#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// Vertices with too few edges, and edges that lack the faces they need once those that are pierced
// are taken away.
Faults find_local_faults(const Face_complex& complex, const std::vector<Piercing>& piercings);

// Faces that cross although every solid would need both.
Faults find_forced_crossings(const Face_complex& complex, const Table<Face, bool>& is_forced,
                             const std::vector<Crossing>& crossings);

// For a decision that found no solution. The pins come from the solid, then the empty points.
Faults explain(const Face_complex& complex, const Decision& decision, const Options& options,
               Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
