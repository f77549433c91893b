// SPDX-License-Identifier: GPL-3.0-or-later
// What is asked of Boost.Graph, for small graphs of faces that are given by their arcs.
#pragma once

#include "dual/Dual_graph.h"

namespace CGAL::Solid_reconstruction::internal {

// The biconnected components, each as indices into `arcs`. A bridge is one by itself.
std::vector<std::vector<std::size_t>> biconnected_components(const std::vector<Face_pair>& arcs);

// For a biconnected graph: the order of the `rim` around a further node that is joined to all of
// it, in a planar embedding. Nothing if there is no such embedding.
std::optional<std::vector<Face>> order_around(const std::vector<Face_pair>& arcs,
                                              const std::vector<Face>& rim);

}  // namespace CGAL::Solid_reconstruction::internal
