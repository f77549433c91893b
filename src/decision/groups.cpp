// SPDX-License-Identifier: GPL-3.0-or-later
#include "decision/groups.h"

#include "decision/rules.h"
#include "support/Disjoint_sets.h"

#include <algorithm>
#include <utility>

namespace CGAL::Solid_reconstruction::internal {
namespace {

bool needs_material(const Demand& demand) {
  return std::all_of(demand.terms.begin(), demand.terms.end(),
                     [](const Term& term) { return term.holds; });
}

class Splitter {
public:
  explicit Splitter(Split_problem& split)
      : split_(split),
        complex_(*split.problem.complex),
        reduction_(split.reduction),
        sets_(complex_.number_of_blocks + 1),
        extra_(to_id<Block>(complex_.number_of_blocks)) {}

  void run(Monitor& monitor) {
    join_at_edges();
    join_at_demands(monitor);
    monitor.check();
    if (split_.problem.manifold) join_at_vertices();
    if (split_.problem.connected) join_for_connection();
    const bool may_be_empty =
        std::none_of(complex_.roles.begin(), complex_.roles.end(), needs_faces) &&
        std::none_of(split_.problem.demands->begin(), split_.problem.demands->end(),
                     needs_material) &&
        std::none_of(split_.problem.pins.begin(), split_.problem.pins.end(),
                     [](const Pin& pin) { return pin.is_solid; });
    if (may_be_empty) join_all();
    gather();
    if (may_be_empty) group_of(extra_).must_have_material = true;
    if (split_.problem.connected) assign_bodies();
  }

private:
  Block leader(Block block) const { return reduction_.literals[block].leader; }

  // Joins the classes on both sides of an open face with `first`, or makes one of them the first.
  void join(Face face, Block& first) {
    if (reduction_.faces[face] != Face_state::open) return;
    for (const Block block : {complex_.sides[face].front, complex_.sides[face].back}) {
      if (reduction_.is_settled(block)) continue;
      if (first == none<Block>) first = leader(block);
      sets_.unite(first, leader(block));
    }
  }

  bool is_surely_active(Face face) const { return reduction_.faces[face] == Face_state::active; }

  void join_at_edges() {
    for (const Edge edge : complex_.rings.ids()) {
      const Role role = complex_.roles[edge];
      // More active faces cannot undo a demand that is met, except that for a cutting edge.
      if (!split_.problem.manifold && role != Role::cutting &&
          allows(role,
                 ring_state(complex_, edge, [&](Face face) { return is_surely_active(face); }))) {
        continue;
      }
      Block first = none<Block>;
      for (const Wing wing : complex_.rings[edge]) join(complex_.face(wing), first);
      if (first != none<Block>) edges_.emplace_back(first, edge);
    }
  }

  void join_at_demands(Monitor& monitor) {
    for (const Demand* demand : reduction_.demands) {
      monitor.check_sometimes(demands_.size());
      Block first = none<Block>;
      for (const Term& term : demand->terms) {
        if (term.face != none<Face>) {
          join(term.face, first);
        } else {
          for (const Wing wing : complex_.rings[term.edge]) join(complex_.face(wing), first);
        }
      }
      // It is not met, so with no open face it never will be.
      if (first == none<Block>) split_.reduction.is_feasible = false;
      if (first != none<Block>) demands_.emplace_back(first, demand);
    }
  }

  void join_at_vertices() {
    for (const Vertex v : complex_.darts_from.ids()) {
      Block first = none<Block>;
      for (const Dart dart : complex_.darts_from[v]) {
        for (const Wing wing : complex_.rings[edge_of(dart)]) join(complex_.face(wing), first);
      }
      for (const Face face : complex_.touched_faces[v]) join(face, first);
      if (first != none<Block>) {
        vertices_.emplace_back(first, v);
      } else if (!contact_at(complex_, v, [&](Face face) {
                    return is_surely_active(face);
                  }).empty()) {
        split_.reduction.is_feasible = false;
      }
    }
  }

  void join_all() {
    for (const Block block : reduction_.literals.ids()) {
      if (!reduction_.is_settled(block)) sets_.unite(extra_, leader(block));
    }
  }

  bool is_in_body(Block block) const {
    return reduction_.is_settled(block) && reduction_.literals[block].differs;
  }

  void find_bodies() {
    Disjoint_sets<Block> bodies(complex_.number_of_blocks);
    for (const auto& [front, back] : complex_.sides) {
      if (is_in_body(front) && is_in_body(back)) bodies.unite(front, back);
    }
    for (const Block block : reduction_.literals.ids()) {
      split_.body_of.add(is_in_body(block) ? bodies.find(block) : none<Block>);
      if (split_.body_of[block] == block) bodies_.push_back(block);
    }
  }

  // A group that borders one body need only hold on to it, whatever the others do. Those that
  // border several may be the way from one body to another, so they become one.
  void join_for_connection() {
    find_bodies();
    split_.neighbours = Lists<Block, Block>(complex_.number_of_blocks, [&](auto add) {
      for (const auto& [front, back] : complex_.sides) {
        add(front, back);
        add(back, front);
      }
    });
    if (bodies_.empty()) return join_all();
    for (const auto& [front, back] : complex_.sides) {
      if (!reduction_.is_settled(front) && !reduction_.is_settled(back))
        sets_.unite(leader(front), leader(back));
    }
    Table<Block, Block> bordered(complex_.number_of_blocks + 1, none<Block>);
    std::vector<Block> ways;
    for (const Block block : reduction_.literals.ids()) {
      if (reduction_.is_settled(block)) continue;
      for (const Block neighbour : split_.neighbours[block]) {
        if (!is_in_body(neighbour)) continue;
        Block& body = bordered[sets_.find(leader(block))];
        if (body == none<Block>) {
          body = split_.body_of[neighbour];
          borders_.emplace_back(leader(block), body);
        }
        if (body != split_.body_of[neighbour]) ways.push_back(leader(block));
      }
    }
    for (const Block way : ways) sets_.unite(extra_, way);
  }

  void assign_bodies() {
    if (bodies_.empty()) return;
    for (Group& group : split_.groups) group.bodies = {bodies_[0]};
    for (const auto& [variable, body] : borders_) group_of(variable).bodies = {body};
    if (bodies_.size() > 1) group_of(extra_).bodies = bodies_;
  }

  Group& group_of(Block variable) {
    std::uint32_t& index = group_index_[sets_.find(variable)];
    if (index == none<std::uint32_t>) {
      index = static_cast<std::uint32_t>(split_.groups.size());
      split_.groups.emplace_back();
    }
    return split_.groups[index];
  }

  void gather() {
    group_index_.resize(complex_.number_of_blocks + 1, none<std::uint32_t>);
    split_.slots.resize(complex_.number_of_blocks);
    for (const Block block : reduction_.literals.ids()) {
      if (reduction_.is_settled(block)) continue;
      Group& group = group_of(leader(block));
      group.members.push_back(block);
      if (leader(block) != block) continue;
      split_.slots[block] = static_cast<std::uint32_t>(group.leaders.size());
      group.leaders.push_back(block);
    }
    for (const auto& [variable, edge] : edges_) group_of(variable).edges.push_back(edge);
    for (const auto& [variable, demand] : demands_) group_of(variable).demands.push_back(demand);
    for (const auto& [variable, v] : vertices_) group_of(variable).vertices.push_back(v);
  }

  Split_problem& split_;
  const Cell_complex& complex_;
  const Reduction& reduction_;
  Disjoint_sets<Block> sets_;
  Block extra_;  // Stands for the group that answers for the whole solid, even if it has no blocks.
  std::vector<std::pair<Block, Edge>> edges_;
  std::vector<std::pair<Block, Vertex>> vertices_;
  std::vector<std::pair<Block, const Demand*>> demands_;
  std::vector<std::pair<Block, Block>> borders_;
  std::vector<Block> bodies_;
  Table<Block, std::uint32_t> group_index_;
};

}  // namespace

Split_problem split_into_groups(Problem problem, Monitor& monitor) {
  Split_problem split;
  split.reduction = propagate(problem, monitor);
  split.problem = std::move(problem);
  if (split.reduction.is_feasible) Splitter(split).run(monitor);
  return split;
}

}  // namespace CGAL::Solid_reconstruction::internal
