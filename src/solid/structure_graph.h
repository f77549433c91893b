// SPDX-License-Identifier: GPL-3.0-or-later
// The links of the structure graph.
#pragma once

#include "complex/Cell_complex.h"
#include "complex/Virtual_face.h"

#include <CGAL/Solid_reconstruction/Structure.h>

namespace CGAL::Solid_reconstruction::internal {

// Sorted.
std::vector<Block> bounded_blocks_at(const Cell_complex& cells, Edge edge);

// Between bounded blocks, sorted.
std::vector<Structure::Link> find_links(const Cell_complex& cells);

// The triangles of the surface of each block, facing out of it.
Lists<Block, Triangle> surfaces_of_blocks(const Face_complex& complex, const Cell_complex& cells);

// The selected blocks in connected pieces, each in an order in which every block but the first is
// linked to an earlier one.
std::vector<std::vector<Block>> spanning_forest(const Cell_complex& cells,
                                                const Selection& selection);

}  // namespace CGAL::Solid_reconstruction::internal
