// SPDX-License-Identifier: GPL-3.0-or-later
#include "decision/violations.h"

#include "support/Disjoint_sets.h"

#include <algorithm>
#include <map>

namespace CGAL::Solid_reconstruction::internal {
namespace {

void find_contacts(const Split_problem& split, const Group& group, const Choice& choice,
                   std::vector<Violation>& violations) {
  const auto look_at = [&](const auto& places) {
    for (const auto place : places) {
      Few_faces faces = contact_at(*split.problem.complex, place,
                                   [&](Face face) { return split.is_active(face, choice); });
      if (!faces.empty()) violations.push_back({std::move(faces), {}, {}});
    }
  };
  look_at(group.edges);
  if (violations.empty()) look_at(group.vertices);
}

// A part of the material cannot stay walled in by empty blocks while there is another part.
void find_separations(const Split_problem& split, const Group& group, const Choice& choice,
                      std::vector<Violation>& violations) {
  // The nodes are the bodies, then the members that are solid.
  std::vector<Block> nodes = group.bodies;
  std::copy_if(group.members.begin(), group.members.end(), std::back_inserter(nodes),
               [&](Block block) { return split.is_solid(block, choice); });
  std::map<Block, std::size_t> node_of;
  for (std::size_t i = 0; i < nodes.size(); ++i) node_of.emplace(nodes[i], i);
  const auto node_at = [&](Block block) {
    const auto found =
        node_of.find(split.reduction.is_settled(block) ? split.body_of[block] : block);
    return found == node_of.end() ? nodes.size() : found->second;
  };
  const auto for_each_pair = [&](auto visit) {
    for (const Block member : group.members) {
      for (const Block neighbour : split.neighbours[member]) {
        if (node_at(neighbour) != nodes.size()) visit(member, node_at(neighbour));
      }
    }
  };

  Disjoint_sets<std::size_t> parts(nodes.size());
  for_each_pair([&](Block member, std::size_t neighbour) {
    if (split.is_solid(member, choice)) parts.unite(node_at(member), neighbour);
  });
  std::map<std::size_t, std::vector<Block>> walls;
  for (std::size_t i = 0; i < nodes.size(); ++i) walls[parts.find(i)];
  if (walls.size() <= 1) return;
  for_each_pair([&](Block member, std::size_t neighbour) {
    if (!split.is_solid(member, choice)) walls[parts.find(neighbour)].push_back(member);
  });
  for (auto& [part, wall] : walls) {
    const std::size_t other = part == 0 ? walls.rbegin()->first : 0;
    sort_unique(wall);
    violations.push_back({{}, {nodes[part], nodes[other]}, std::move(wall)});
  }
}

}  // namespace

bool fits_edge(const Split_problem& split, Edge edge, const Choice& choice) {
  const Cell_complex& complex = *split.problem.complex;
  const Ring_state state =
      ring_state(complex, edge, [&](Face face) { return split.is_active(face, choice); });
  return allows(complex.roles[edge], state) && (!split.problem.manifold || state.active <= 2);
}

bool meets(const Split_problem& split, const Demand& demand, const Choice& choice) {
  const auto active = [&](Face face) { return split.is_active(face, choice); };
  return std::any_of(demand.terms.begin(), demand.terms.end(), [&](const Term& term) {
    return term.holds == (term.face != none<Face>
                              ? active(term.face)
                              : ring_state(*split.problem.complex, term.edge, active).is_crease);
  });
}

std::vector<Violation> find_violations(const Split_problem& split, const Group& group,
                                       const Choice& choice) {
  std::vector<Violation> violations;
  if (split.problem.manifold) find_contacts(split, group, choice, violations);
  if (split.problem.connected) find_separations(split, group, choice, violations);
  if (group.must_have_material &&
      std::none_of(group.members.begin(), group.members.end(),
                   [&](Block block) { return split.is_solid(block, choice); })) {
    violations.push_back({{}, {}, group.members});
  }
  return violations;
}

}  // namespace CGAL::Solid_reconstruction::internal
