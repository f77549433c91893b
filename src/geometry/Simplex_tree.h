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
// A node has eight children, whose boxes it holds side by side in single precision, so that one
// pass without branches tests them all.
//
// No volume can part edges that share a vertex. So a child whose segments all leave one *hub* knows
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
    if (nodes_.empty()) return;
    Search<Shape, Visit>{*this, position, probe, visit, coarse(probe.box())}.run(0);
  }

private:
  static constexpr std::size_t width = 8;
  static constexpr std::uint32_t leaf = 0;  // The root is no child.

  struct Item {
    std::array<Vector<double>, size> corners;
    std::uint32_t index;
    Vertex hub;
  };

  struct Coarse_box {
    std::array<float, 3> low, high;
  };

  // Child i has the items from `first[i]` to `first[i + 1]`. One without any has an empty box.
  struct Node {
    std::array<std::array<float, width>, 3> low, high;
    std::array<std::uint32_t, width + 1> first;
    std::array<std::uint32_t, width> below;  // A node, or `leaf`.
    std::array<Vertex, width> hub;

    // A bit for each child.
    unsigned overlapping(const Coarse_box& box) const {
      constexpr std::array<unsigned, width> bits{1, 2, 4, 8, 16, 32, 64, 128};
      unsigned all = 0;
      for (std::size_t i = 0; i < width; ++i) {
        const auto meets = [&](std::size_t a) {
          return static_cast<unsigned>(low[a][i] <= box.high[a]) &
                 static_cast<unsigned>(high[a][i] >= box.low[a]);
        };
        all |= bits[i] & (0U - (meets(0) & meets(1) & meets(2)));
      }
      return all;
    }
  };

  using Hull = std::array<Box, size>;

  template <class Shape, class Visit>
  struct Search {
    const Simplex_tree& tree;
    std::size_t position;
    const Shape& probe;
    Visit& visit;
    Coarse_box box;
    int cheap_leaves = Shape::cheap_leaves;

    void run(std::size_t n) {
      const Node& node = tree.nodes_[n];
      for (unsigned bits = node.overlapping(box); bits != 0; bits &= bits - 1) {
        const auto i = static_cast<std::size_t>(__builtin_ctz(bits));
        if (node.first[i + 1] <= position ||
            (node.hub[i] != none<Vertex> && probe.has_vertex(node.hub[i])) ||
            (cheap_leaves <= 0 && misses(tree.hulls_[n * width + i])))
          continue;
        if (node.below[i] != leaf) {
          run(node.below[i]);
          continue;
        }
        --cheap_leaves;
        for (std::size_t j = std::max<std::size_t>(node.first[i], position); j < node.first[i + 1];
             ++j) {
          if (box_of(tree.items_[j]).overlaps(probe.box()))
            visit(std::size_t{tree.items_[j].index});
        }
      }
    }

    // Also where single precision is too coarse, or the probe has shrunk.
    bool misses(const Hull& hull) const {
      Box whole = hull[0];
      for (std::size_t i = 1; i < size; ++i) whole.add(hull[i]);
      return !whole.overlaps(probe.box()) || probe.misses_hull(hull);
    }
  };

  static Box box_of(const Item& item) {
    Box box{item.corners[0], item.corners[0]};
    for (std::size_t i = 1; i < size; ++i) box.add(item.corners[i]);
    return box;
  }

  // Rounding keeps the order of numbers, so boxes that overlap still do.
  Coarse_box coarse(const Box& box) const {
    const auto rounded = [&](double coordinate, std::size_t a) {
      return static_cast<float>(std::clamp((coordinate - centre_.at[a]) * factor_, -2.0, 2.0));
    };
    return {{rounded(box.low.at[0], 0), rounded(box.low.at[1], 1), rounded(box.low.at[2], 2)},
            {rounded(box.high.at[0], 0), rounded(box.high.at[1], 1), rounded(box.high.at[2], 2)}};
  }

  Hull hull_of(std::size_t first, std::size_t last) const;
  void lay_out(std::uint32_t first, std::uint32_t last,
               std::vector<std::vector<std::uint32_t>>& levels, std::size_t level);
  void deal(std::size_t n, std::size_t from, std::size_t to, const Hull& hull);

  std::vector<Item> items_;
  std::vector<Node> nodes_;
  std::vector<Hull> hulls_;  // Of the children of each node.
  Vector<double> centre_{};  // The coarse boxes are about it, and scaled to within 1.
  double factor_ = 1;
};

using Segment_tree = Simplex_tree<2>;
using Triangle_tree = Simplex_tree<3>;
extern template class Simplex_tree<2>;
extern template class Simplex_tree<3>;

}  // namespace CGAL::Solid_reconstruction::internal
