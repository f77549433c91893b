// SPDX-License-Identifier: GPL-3.0-or-later
#include "decision/Group_solver.h"

#include "decision/Encoding.h"
#include "decision/violations.h"

namespace CGAL::Solid_reconstruction::internal {

Group_solver::Group_solver(const Split_problem& split, const Group& group, Monitor& monitor)
    : split_(split), group_(group) {
  while (variables_.size() < group.leaders.size()) variables_.push_back(formula_.new_variable());
  const Cell_complex& complex = *split.problem.complex;
  Encoding encoding(complex, formula_, [this](Face face) { return active(face); });
  for (std::size_t i = 0; i < group.demands.size(); ++i) {
    monitor.check_sometimes(i);
    encoding.add_demand(*group.demands[i]);
  }
  for (std::size_t i = 0; i < group.edges.size(); ++i) {
    monitor.check_sometimes(i);
    encoding.add_edge(group.edges[i], complex.roles[group.edges[i]]);
    if (split.problem.manifold) forbid_three(group.edges[i]);
  }
}

Literal Group_solver::solid(Block block) const {
  const auto [leader, differs] = split_.reduction.literals[block];
  return with_value(leader == unbounded_block ? Literal::no : variables_[split_.slots[leader]],
                    !differs);
}

Literal Group_solver::active(Face face) {
  const Face_state state = split_.reduction.faces[face];
  if (state != Face_state::open) return with_value(Literal::yes, state == Face_state::active);
  const auto [front, back] = split_.problem.complex->sides[face];
  return formula_.exclusive_or(solid(front), solid(back));
}

void Group_solver::forbid_three(Edge edge) {
  const Cell_complex& complex = *split_.problem.complex;
  if (complex.roles[edge] == Role::cutting) return;
  Clause wings;
  for (const Wing wing : complex.rings[edge]) {
    if (const Literal literal = active(complex.face(wing)); literal != Literal::no)
      wings.push_back(literal);
  }
  // The triples of a large ring are left to be found as violations.
  if (wings.size() > 12) return;
  for (std::size_t i = 0; i < wings.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      for (std::size_t k = 0; k < j; ++k) formula_.add({!wings[i], !wings[j], !wings[k]});
    }
  }
}

Outcome Group_solver::solve(const std::vector<Literal>& assumed, const std::vector<Literal>& one_of,
                            Effort effort, Monitor& monitor, Choice& found) {
  found.resize(variables_.size());
  for (int round = 0; !effort || round < *effort; ++round) {
    const Outcome outcome = formula_.solve(assumed, one_of, effort, monitor);
    if (outcome != Outcome::found) return outcome;
    for (std::size_t i = 0; i < variables_.size(); ++i) found[i] = formula_.holds(variables_[i]);
    const std::vector<Violation> violations = find_violations(split_, group_, found);
    if (violations.empty()) return outcome;
    for (const Violation& violation : violations) {
      Clause clause;
      for (const Face face : violation.active) clause.push_back(!active(face));
      for (const Block block : violation.solid) clause.push_back(!solid(block));
      for (const Block block : violation.empty) clause.push_back(solid(block));
      formula_.add(clause);
    }
  }
  return Outcome::gave_up;
}

}  // namespace CGAL::Solid_reconstruction::internal
