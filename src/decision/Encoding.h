// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "decision/Demand.h"
#include "decision/Formula.h"

#include <functional>
#include <unordered_map>

namespace CGAL::Solid_reconstruction::internal {

// Writes the rules of edges, and demands, as clauses. Each is to hold unless its `excuse` does.
class Encoding {
public:
  // `active(face)` is the literal that a face is on the boundary.
  Encoding(const Cell_complex& complex, Formula& formula, std::function<Literal(Face)> active)
      : complex_(complex), formula_(formula), active_(std::move(active)) {}

  void add_edge(Edge edge, Role role, Literal excuse = Literal::no);
  void add_demand(const Demand& demand, Literal excuse = Literal::no);

private:
  Literal crease(Edge edge);

  const Cell_complex& complex_;
  Formula& formula_;
  std::function<Literal(Face)> active_;
  std::unordered_map<Edge, Literal> creases_;
};

}  // namespace CGAL::Solid_reconstruction::internal
