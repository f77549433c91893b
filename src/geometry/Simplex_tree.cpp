// SPDX-License-Identifier: GPL-3.0-or-later
#include "geometry/Simplex_tree.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction::internal {
namespace {

constexpr std::uint32_t leaf_size = 6;
constexpr std::uint32_t hub_degree = 32;

}  // namespace

template <std::size_t size>
Simplex_tree<size>::Simplex_tree(const Point_set& points, const std::vector<Simplex>& simplices,
                                 Monitor& monitor) {
  if (simplices.empty()) return;
  Table<Vertex, std::uint32_t> degree(points.size(), 0);
  for (const Simplex& simplex : simplices) {
    for (const Vertex v : simplex) ++degree[v];
  }
  items_.reserve(simplices.size());
  for (Simplex simplex : simplices) {
    // Like simplices must list like corners first, and those around a hub must begin with it.
    const auto rank = [&](Vertex v) {
      return std::pair(degree[v] > hub_degree ? ~degree[v] : ~0U, v);
    };
    std::sort(simplex.begin(), simplex.end(),
              [&](Vertex a, Vertex b) { return rank(a) < rank(b); });
    const bool is_spoke = size == 2 && degree[simplex[0]] > hub_degree && degree[simplex[1]] > 1;
    Item item{{}, static_cast<std::uint32_t>(items_.size()), is_spoke ? simplex[0] : none<Vertex>};
    for (std::size_t i = 0; i < size; ++i) item.corners[i] = points.approximate(simplex[i]);
    items_.push_back(item);
  }

  lay_out(0, static_cast<std::uint32_t>(items_.size()));
  corner_boxes_.resize(nodes_.size());
  // The top is split level by level, until there are enough subtrees to share among threads.
  std::vector<std::size_t> level{0};
  while (level.size() < 64 && nodes_[level[0]].last - nodes_[level[0]].first > 8 * leaf_size) {
    monitor.for_each(level.size(), [&](std::size_t i) { split(level[i]); });
    std::vector<std::size_t> children;
    for (const std::size_t n : level) children.insert(children.end(), {n + 1, nodes_[n + 1].after});
    level = std::move(children);
  }
  monitor.for_each(level.size(), [&](std::size_t i) {
    for (std::size_t n = level[i]; n < nodes_[level[i]].after; ++n) split(n);
  });
}

template <std::size_t size>
void Simplex_tree<size>::lay_out(std::uint32_t first, std::uint32_t last) {
  const std::size_t n = nodes_.size();
  nodes_.push_back({{}, first, last, 0, none<Vertex>});
  if (last - first > leaf_size) {
    lay_out(first, first + (last - first) / 2);
    lay_out(first + (last - first) / 2, last);
  }
  nodes_[n].after = static_cast<std::uint32_t>(nodes_.size());
}

// Bounds a node, and deals its items to its children by the coordinate that varies most.
template <std::size_t size>
void Simplex_tree<size>::split(std::size_t n) {
  Node& node = nodes_[n];
  const auto first = items_.begin() + node.first;
  const auto last = items_.begin() + node.last;
  std::array<Box, size> boxes;
  for (auto item = first; item != last; ++item) {
    for (std::size_t i = 0; i < size; ++i) boxes[i].add(item->corners[i]);
  }
  corner_boxes_[n] = boxes;
  for (const Box& box : boxes) node.box.add(box);
  if (std::all_of(first, last, [&](const Item& item) { return item.hub == first->hub; }))
    node.hub = first->hub;
  if (node.after == n + 1) return;

  std::size_t corner = 0;
  Axis axis = Axis::x;
  const auto spread = [&](std::size_t i, Axis a) { return boxes[i].high[a] - boxes[i].low[a]; };
  for (std::size_t i = 0; i < size; ++i) {
    for (const Axis a : axes) {
      if (spread(i, a) <= spread(corner, axis)) continue;
      corner = i;
      axis = a;
    }
  }
  // Ties go by index, so that a layer of equal coordinates is not dealt out at random.
  std::nth_element(first, items_.begin() + nodes_[n + 1].last, last,
                   [&](const Item& a, const Item& b) {
                     const double p = a.corners[corner][axis];
                     const double q = b.corners[corner][axis];
                     return p < q || (p == q && a.index < b.index);
                   });
}

template class Simplex_tree<2>;
template class Simplex_tree<3>;

}  // namespace CGAL::Solid_reconstruction::internal
