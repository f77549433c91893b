// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "fitting/Place.h"

#include <numeric>

namespace CGAL::Solid_reconstruction::internal {

// A bounding hierarchy that can be searched with any test, such as the distance from a surface.
class Box_tree {
public:
  Box_tree() = default;
  explicit Box_tree(const std::vector<Box>& boxes)
      : order_(boxes.size()), nodes_(2 * boxes.size()) {
    std::iota(order_.begin(), order_.end(), 0);
    Places middles;
    middles.reserve(boxes.size());
    for (const Box& box : boxes) middles.push_back(box.centre());
    if (!boxes.empty()) build(boxes, middles, 0, 0, boxes.size());
  }

  // Calls `visit(index)` for each box that passes the test. So must every box that holds it.
  template <class Test, class Visit>
  void search(Test test, Visit visit) const {
    if (!order_.empty()) search(0, 0, order_.size(), test, visit);
  }

  template <class Visit>
  void search(const Box& box, Visit visit) const {
    search([&](const Box& own) { return own.overlaps(box); }, visit);
  }

private:
  // A node with n boxes is followed by its 2n - 2 descendants.
  void build(const std::vector<Box>& boxes, const Places& middles, std::size_t node,
             std::size_t first, std::size_t last) {
    Box centres;
    for (std::size_t i = first; i < last; ++i) {
      nodes_[node].add(boxes[order_[i]]);
      centres.add(middles[order_[i]]);
    }
    if (last - first == 1) return;
    const Place extent = centres.high - centres.low;
    const Axis axis = *std::max_element(axes.begin(), axes.end(),
                                        [&](Axis a, Axis b) { return extent[a] < extent[b]; });
    const std::size_t middle = (first + last) / 2;
    std::nth_element(order_.data() + first, order_.data() + middle, order_.data() + last,
                     [&](std::size_t a, std::size_t b) {
                       return std::pair(middles[a][axis], a) < std::pair(middles[b][axis], b);
                     });
    build(boxes, middles, node + 1, first, middle);
    build(boxes, middles, node + 2 * (middle - first), middle, last);
  }

  template <class Test, class Visit>
  void search(std::size_t node, std::size_t first, std::size_t last, Test& test,
              Visit& visit) const {
    if (!test(nodes_[node])) return;
    if (last - first == 1) return visit(order_[first]);
    const std::size_t middle = (first + last) / 2;
    search(node + 1, first, middle, test, visit);
    search(node + 2 * (middle - first), middle, last, test, visit);
  }

  std::vector<std::size_t> order_;
  std::vector<Box> nodes_;
};

}  // namespace CGAL::Solid_reconstruction::internal
