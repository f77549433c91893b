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
  monitor.spend(simplices.size());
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

  const Hull all = hull_of(0, items_.size());
  Box box;
  for (const Box& corner : all) box.add(corner);
  centre_ = box.centre();
  const Vector<double> extent = box.high - box.low;
  factor_ = 1 / std::max({extent.at[0], extent.at[1], extent.at[2], error_bound::least_direction});

  std::vector<std::vector<std::uint32_t>> levels;
  lay_out(0, static_cast<std::uint32_t>(items_.size()), levels, 0);
  hulls_.resize(nodes_.size() * width);
  for (const std::vector<std::uint32_t>& level : levels) {
    monitor.for_each(level.size(), [&](std::size_t i) {
      const Node& node = nodes_[level[i]];
      deal(level[i], 0, width, level[i] == 0 ? all : hull_of(node.first[0], node.first[width]));
    });
  }
}

template <std::size_t size>
typename Simplex_tree<size>::Hull Simplex_tree<size>::hull_of(std::size_t first,
                                                              std::size_t last) const {
  Hull hull;
  for (std::size_t i = first; i < last; ++i) {
    for (std::size_t corner = 0; corner < size; ++corner)
      hull[corner].add(items_[i].corners[corner]);
  }
  return hull;
}

// The items are halved up to three times: as often as leaves the nodes below full.
template <std::size_t size>
void Simplex_tree<size>::lay_out(std::uint32_t first, std::uint32_t last,
                                 std::vector<std::vector<std::uint32_t>>& levels,
                                 std::size_t level) {
  std::size_t halvings = 1;
  while ((std::size_t{leaf_size} << halvings) < last - first) ++halvings;
  const std::size_t narrowest = width >> ((halvings - 1) % 3 + 1);

  const std::size_t n = nodes_.size();
  std::array<std::uint32_t, width + 1> starts{first};
  starts[width] = last;
  for (std::size_t half = width / 2; half > 0; half /= 2) {
    for (std::size_t i = half; i < width; i += 2 * half) {
      const std::uint32_t count = starts[i + half] - starts[i - half];
      starts[i] = starts[i - half] + (half >= narrowest && count > leaf_size ? count / 2 : count);
    }
  }
  nodes_.emplace_back().first = starts;
  levels.resize(std::max(levels.size(), level + 1));
  levels[level].push_back(static_cast<std::uint32_t>(n));
  for (std::size_t i = 0; i < width; ++i) {
    if (starts[i + 1] - starts[i] <= leaf_size) continue;
    nodes_[n].below[i] = static_cast<std::uint32_t>(nodes_.size());
    lay_out(starts[i], starts[i + 1], levels, level + 1);
  }
}

// Deals the items of some children of a node among them, by the coordinate that varies most.
template <std::size_t size>
void Simplex_tree<size>::deal(std::size_t n, std::size_t from, std::size_t to, const Hull& hull) {
  Node& node = nodes_[n];
  const auto first = items_.begin() + node.first[from];
  const auto last = items_.begin() + node.first[to];
  if (to == from + 1) {
    hulls_[n * width + from] = hull;
    Box whole;
    for (const Box& box : hull) whole.add(box);
    const Coarse_box box = coarse(whole);
    for (std::size_t a = 0; a < 3; ++a) {
      node.low[a][from] = box.low[a];
      node.high[a][from] = box.high[a];
    }
    const bool has_hub = first != last && std::all_of(first, last, [&](const Item& item) {
                           return item.hub == first->hub;
                         });
    node.hub[from] = has_hub ? first->hub : none<Vertex>;
    return;
  }
  const std::size_t middle = (from + to) / 2;
  if (node.first[middle] == node.first[to]) {
    deal(n, from, middle, hull);
    return deal(n, middle, to, {});
  }
  std::size_t corner = 0;
  Axis axis = Axis::x;
  const auto spread = [&](std::size_t i, Axis a) { return hull[i].high[a] - hull[i].low[a]; };
  for (std::size_t i = 0; i < size; ++i) {
    for (const Axis a : axes) {
      if (spread(i, a) <= spread(corner, axis)) continue;
      corner = i;
      axis = a;
    }
  }
  // Ties go by index, so that a layer of equal coordinates is not dealt out at random.
  std::nth_element(first, items_.begin() + node.first[middle], last,
                   [&](const Item& a, const Item& b) {
                     const double p = a.corners[corner][axis];
                     const double q = b.corners[corner][axis];
                     return p < q || (p == q && a.index < b.index);
                   });
  deal(n, from, middle, hull_of(node.first[from], node.first[middle]));
  deal(n, middle, to, hull_of(node.first[middle], node.first[to]));
}

template class Simplex_tree<2>;
template class Simplex_tree<3>;

}  // namespace CGAL::Solid_reconstruction::internal
