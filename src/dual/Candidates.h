// SPDX-License-Identifier: GPL-3.0-or-later
// The stretches of each line between one near-vertex and the next. Every edge is a run of them.
#pragma once

#include "dual/near_vertices.h"

namespace CGAL::Solid_reconstruction::internal {

// A face at a near-vertex.
enum class Face_corner : std::uint32_t {};

struct Candidates {
  struct Edge_data {
    Adjacency arc;
    Segment ends;
    std::array<Face_corner, 4> corners;
  };

  Candidates(const Dual_graph& graph, const Near_vertices& near);

  Table<Edge, Edge_data> edges;
  Lists<Adjacency, Edge> on_line;  // In order.
  Lists<Face_corner, Edge> at_corner;
};

}  // namespace CGAL::Solid_reconstruction::internal
