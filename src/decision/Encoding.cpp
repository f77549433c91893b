// SPDX-License-Identifier: GPL-3.0-or-later
#include "decision/Encoding.h"

namespace CGAL::Solid_reconstruction::internal {

void Encoding::add_edge(Edge edge, Role role, Literal excuse) {
  if (role == Role::optional) return;
  const Span<const Wing> ring = complex_.rings[edge];
  Clause wings;
  for (const Wing wing : ring) wings.push_back(active_(complex_.face(wing)));
  const auto require_one_outside = [&](Plane_id plane) {
    Clause clause{excuse};
    for (std::size_t i = 0; i < ring.size(); ++i) {
      if (complex_.plane(ring[i]) != plane) clause.push_back(wings[i]);
    }
    formula_.add(clause);
  };
  if (needs_faces(role)) require_one_outside(none<Plane_id>);
  for (std::size_t i = 0; i < ring.size(); ++i) {
    if (role == Role::certain) require_one_outside(complex_.plane(ring[i]));
    if (role != Role::cutting) continue;
    Literal mate = Literal::no;
    for (std::size_t j = 0; j < ring.size(); ++j) {
      if (complex_.plane(ring[j]) != complex_.plane(ring[i])) {
        if (j < i) formula_.add({excuse, !wings[i], !wings[j]});
      } else if (j != i) {
        mate = wings[j];
      }
    }
    formula_.add({excuse, !wings[i], mate});
  }
}

Literal Encoding::crease(Edge edge) {
  const Span<const Wing> ring = complex_.rings[edge];
  if (ring.size() == 2)
    return complex_.plane(ring[0]) == complex_.plane(ring[1]) ? Literal::no
                                                              : active_(complex_.face(ring[0]));
  const auto [entry, is_new] = creases_.try_emplace(edge);
  if (is_new) {
    entry->second = formula_.new_variable();
    add_edge(edge, Role::certain, !entry->second);
    add_edge(edge, Role::cutting, entry->second);
  }
  return entry->second;
}

void Encoding::add_demand(const Demand& demand, Literal excuse) {
  Clause clause{excuse};
  for (const Term& term : demand.terms)
    clause.push_back(
        with_value(term.face != none<Face> ? active_(term.face) : crease(term.edge), term.holds));
  formula_.add(clause);
}

}  // namespace CGAL::Solid_reconstruction::internal
