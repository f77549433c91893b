// SPDX-License-Identifier: GPL-3.0-or-later
#include "decision/Ranking.h"

#include "support/Disjoint_sets.h"

#include <cmath>

namespace CGAL::Solid_reconstruction::internal {

Ranking::Ranking(const Split_problem& split)
    : split_(split),
      complex_(*split.problem.complex),
      group_of_(complex_.number_of_blocks, split.groups.size()),
      position_(complex_.number_of_blocks) {
  const std::size_t settled = split.groups.size();
  for (std::size_t group = 0; group < settled; ++group) {
    const std::vector<Block>& members = split.groups[group].members;
    for (std::size_t i = 0; i < members.size(); ++i) {
      group_of_[members[i]] = group;
      position_[members[i]] = i;
    }
  }
  edges_ = Lists<std::size_t, Edge>(settled + 1, [&](auto add) {
    for (const Edge edge : complex_.rings.ids()) {
      std::size_t group = settled;
      for (const Wing wing : complex_.rings[edge])
        group = std::min(group, group_of(complex_.face(wing)));
      add(group, edge);
    }
  });
  faces_ = Lists<std::size_t, Face>(settled + 1, [&](auto add) {
    for (const Face face : complex_.sides.ids())
      add(std::min(group_of_[complex_.sides[face].front], group_of_[complex_.sides[face].back]),
          face);
  });
}

std::size_t Ranking::group_of(Face face) const {
  if (split_.reduction.faces[face] != Face_state::open) return split_.groups.size();
  return std::min(group_of_[complex_.sides[face].front], group_of_[complex_.sides[face].back]);
}

std::size_t Ranking::count_loose_bodies(std::size_t group, const Choice& choice) const {
  const std::vector<Block>& members = split_.groups[group].members;
  const auto is_solid = [&](Block block) {
    return (group_of_[block] == group || group_of_[block] == split_.groups.size()) &&
           split_.is_solid(block, choice);
  };
  // All that is settled is number 0.
  const auto number_of = [&](Block block) {
    return group_of_[block] == group ? position_[block] + 1 : 0;
  };
  Disjoint_sets<std::size_t> bodies(members.size() + 1);
  for (const Face face : faces_[group]) {
    const auto [front, back] = complex_.sides[face];
    if (is_solid(front) && is_solid(back)) bodies.unite(number_of(front), number_of(back));
  }
  return static_cast<std::size_t>(std::count_if(members.begin(), members.end(), [&](Block block) {
    return is_solid(block) && bodies.find(number_of(block)) == number_of(block);
  }));
}

Ranking::Rank Ranking::rank_of(std::size_t group, const Choice& choice) const {
  double cost = 0;
  std::vector<Wing> active;
  for (const Edge edge : edges_[group]) {
    active.clear();
    for (const Wing wing : complex_.rings[edge]) {
      const std::size_t own = group_of(complex_.face(wing));
      if ((own == group || own == split_.groups.size()) &&
          split_.is_active(complex_.face(wing), choice))
        active.push_back(wing);
    }
    cost += split_.problem.cost(edge, active);
  }
  return {count_loose_bodies(group, choice), std::lround(cost)};
}

}  // namespace CGAL::Solid_reconstruction::internal
