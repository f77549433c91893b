// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "geometry/Probe.h"
#include "support/Monitor.h"

#include <array>
#include <cstdint>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// A bounding hierarchy over segments (`size` 2) or triangles (3).
//
// Boxes alone make searches quadratic among long diagonal edges. So the tree is split on the
// coordinates of each corner, and a node also keeps a box around each corner of its simplices; the
// convex hull of those is tight for a bundle in any direction.
//
// No volume can part edges that share a vertex. So a node whose segments all leave one *hub* knows
// it, and a probe that has that vertex skips them. Their other ends are found by other segments.
template <std::size_t size>
class Simplex_tree {
public:
  using Simplex = std::array<Vertex, size>;

  Simplex_tree(const Point_set& points, const std::vector<Simplex>& simplices, Monitor& monitor);

  // Calls `visit(i)` for the index of every simplex that may meet the probe, which is a `Probe` or
  // a `Slab`. `visit` may shrink it.
  template <class Shape, class Visit>
  void search(const Shape& probe, Visit visit) const {
    search_from(0, probe, visit);
  }

  // The index of the simplex at a position of the tree. Neighbours in space are near in this order.
  std::size_t at(std::size_t position) const { return items_[position].index; }

  // Like `search`, among the simplices from a position on.
  template <class Shape, class Visit>
  void search_from(std::size_t position, const Shape& probe, Visit visit) const {
    int cheap_leaves = Shape::cheap_leaves;
    for (std::size_t n = 0; n < nodes_.size();) {
      const Node& node = nodes_[n];
      if (node.last <= position || !node.box.overlaps(probe.box()) ||
          (node.hub != none<Vertex> && probe.has_vertex(node.hub)) ||
          (cheap_leaves <= 0 && probe.misses_hull(corner_boxes_[n]))) {
        n = node.after;
        continue;
      }
      if (++n != node.after) continue;
      --cheap_leaves;
      for (std::size_t i = std::max<std::size_t>(node.first, position); i < node.last; ++i) {
        if (box_of(items_[i]).overlaps(probe.box())) visit(std::size_t{items_[i].index});
      }
    }
  }

private:
  struct Item {
    std::array<Vector<double>, size> corners;
    std::uint32_t index;
    Vertex hub;
  };

  // In depth-first order: the children follow, and `after` is the first node that is not below.
  struct Node {
    Box box;
    std::uint32_t first, last, after;
    Vertex hub;
  };

  static Box box_of(const Item& item) {
    Box box{item.corners[0], item.corners[0]};
    for (std::size_t i = 1; i < size; ++i) box.add(item.corners[i]);
    return box;
  }

  void lay_out(std::uint32_t first, std::uint32_t last);
  void split(std::size_t n);

  std::vector<Item> items_;
  std::vector<Node> nodes_;
  std::vector<std::array<Box, size>> corner_boxes_;
};

using Segment_tree = Simplex_tree<2>;
using Triangle_tree = Simplex_tree<3>;
extern template class Simplex_tree<2>;
extern template class Simplex_tree<3>;

}  // namespace CGAL::Solid_reconstruction::internal
