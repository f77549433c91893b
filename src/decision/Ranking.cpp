// SPDX-License-Identifier: GPL-3.0-or-later
#include "decision/Ranking.h"

#include "decision/rules.h"
#include "support/Disjoint_sets.h"

#include <cmath>
#include <map>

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
  Selection surely_solid;
  for (const Block block : group_of_.ids())
    surely_solid.add(group_of_[block] == settled && split.reduction.literals[block].differs);
  Disjoint_sets<Block> bodies = find_bodies(complex_, surely_solid);
  for (const Block block : group_of_.ids()) {
    if (surely_solid[block]) position_[block] = number(bodies.find(block));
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

// Of the members, and of the settled bodies that they border.
std::size_t Ranking::count_bodies(std::size_t group, const Choice& choice) const {
  const std::vector<Block>& members = split_.groups[group].members;
  const auto is_solid = [&](Block block) {
    return (group_of_[block] == group || group_of_[block] == split_.groups.size()) &&
           split_.is_solid(block, choice);
  };
  std::map<std::size_t, std::size_t> bordered;
  const auto number_of = [&](Block block) {
    return group_of_[block] == group
               ? position_[block]
               : bordered.emplace(position_[block], members.size() + bordered.size()).first->second;
  };
  std::size_t joins = 0;
  Disjoint_sets<std::size_t> bodies(members.size() + faces_[group].size());
  for (const Face face : faces_[group]) {
    const auto [front, back] = complex_.sides[face];
    const std::size_t a = is_solid(front) ? bodies.find(number_of(front)) : none<std::size_t>;
    const std::size_t b = is_solid(back) ? bodies.find(number_of(back)) : none<std::size_t>;
    if (a == b || a == none<std::size_t> || b == none<std::size_t>) continue;
    bodies.unite(a, b);
    ++joins;
  }
  return static_cast<std::size_t>(std::count_if(members.begin(), members.end(), is_solid)) +
         bordered.size() - joins;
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
  return {count_bodies(group, choice), std::lround(cost)};
}

}  // namespace CGAL::Solid_reconstruction::internal
