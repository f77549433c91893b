// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "fitting/Place.h"

#include <numeric>

namespace CGAL::Solid_reconstruction::internal {

// A bounding hierarchy that can be searched with any test, such as the distance from a surface.
class Box_tree {
public:
  Box_tree() = default;
  explicit Box_tree(const std::vector<Box>& boxes) : nodes_(2 * boxes.size()) {
    std::vector<Item> items;
    items.reserve(boxes.size());
    for (const Box& box : boxes) items.push_back({box.centre(), items.size()});
    order_.reserve(boxes.size());
    if (!boxes.empty()) build(boxes, 0, items.data(), items.size());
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
  struct Item {
    Place centre;
    std::size_t index;
  };

  // A node with n boxes is followed by its 2n - 2 descendants.
  void build(const std::vector<Box>& boxes, std::size_t node, Item* items, std::size_t count) {
    if (count == 1) return nodes_[node].add(boxes[order_.emplace_back(items->index)]);
    Box centres;
    for (std::size_t i = 0; i < count; ++i) centres.add(items[i].centre);
    const Place extent = centres.high - centres.low;
    const Axis axis = *std::max_element(axes.begin(), axes.end(),
                                        [&](Axis a, Axis b) { return extent[a] < extent[b]; });
    const std::size_t half = count / 2;
    std::nth_element(items, items + half, items + count, [&](const Item& a, const Item& b) {
      return std::pair(a.centre[axis], a.index) < std::pair(b.centre[axis], b.index);
    });
    build(boxes, node + 1, items, half);
    build(boxes, node + 2 * half, items + half, count - half);
    for (const std::size_t child : {node + 1, node + 2 * half}) nodes_[node].add(nodes_[child]);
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
