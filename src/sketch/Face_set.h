// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "sketch/Sketch_graph.h"

#include <utility>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

enum class Borders {
  plain,  // As in the paper.
  any     // The cycles of a face may touch at a vertex, and an edge may lie across a hole.
};

// The cycles that are so far taken for faces, and what they leave open to others.
class Face_set {
public:
  Face_set(const Sketch_graph& graph, Borders borders);

  void push(const Ring& face);
  void pop();

  const std::vector<Ring>& faces() const { return faces_; }
  Borders borders() const { return borders_; }
  int uses(Edge edge) const { return uses_[edge]; }

  // Whether another face may pass from `a` through `v` to `b`. The faces at a vertex must close up
  // into one fan, and not before all its edges are in it (corollary 1 and property 10). Only
  // where two cycles of one face touch are there several fans.
  bool admits_corner(Vertex a, Vertex v, Vertex b) const;

  // Whether the path, which has just reached its last vertex, has an edge in common with a face
  // there, and also a vertex that is not in line with that edge (properties 7 and 8). `place` gives
  // the index of each vertex in the path, or -1.
  bool is_coplanar_with_a_neighbour(const Ring& path, const Table<Vertex, long>& place,
                                    bool is_closed) const;

private:
  struct Corner {
    Segment between;
    std::size_t face;
  };

  const Sketch_graph& graph_;
  Borders borders_;
  std::vector<Ring> faces_;
  Table<Edge, int> uses_;
  Table<Vertex, std::vector<Corner>> corners_;
};

}  // namespace CGAL::Solid_reconstruction::internal
