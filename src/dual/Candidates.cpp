// SPDX-License-Identifier: GPL-3.0-or-later
#include "dual/Candidates.h"

namespace CGAL::Solid_reconstruction::internal {

Candidates::Candidates(const Dual_graph& graph, const Near_vertices& near) {
  std::vector<Edge> own;
  for (const Adjacency arc : graph.arcs.ids()) {
    const Span<const Vertex> line = near.on_line[arc];
    own.clear();
    for (std::size_t i = 1; i < line.size(); ++i)
      own.push_back(edges.add({arc, {line[i - 1], line[i]}, {}}));
    on_line.add(own);
  }
  struct Visit {
    Face face = none<Face>;
    Face_corner corner{};
  };
  Table<Vertex, Visit> last(near.points.size());
  std::size_t corners = 0;
  for (const Face face : graph.planes.ids()) {
    for (const Dual_graph::Step& step : graph.around[face]) {
      for (const Edge edge : on_line[step.arc]) {
        for (std::size_t end = 0; end < 2; ++end) {
          Visit& visit = last[edges[edge].ends[end]];
          if (visit.face != face) visit = {face, to_id<Face_corner>(corners++)};
          edges[edge].corners[end + (face < step.to ? 0 : 2)] = visit.corner;
        }
      }
    }
  }
  at_corner = Lists<Face_corner, Edge>(corners, [&](auto add) {
    for (const Edge edge : edges.ids()) {
      for (const Face_corner corner : edges[edge].corners) add(corner, edge);
    }
  });
}

}  // namespace CGAL::Solid_reconstruction::internal
