// SPDX-License-Identifier: GPL-3.0-or-later
#include "decision/conflict.h"

#include "decision/Formula.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// Shrinking takes a search for each demand, and a longer list would not be read anyway.
constexpr std::size_t longest_to_shrink = 300;
constexpr int conflicts_to_shrink = 2000;

// The edges in the order of their distance from the suspects.
std::vector<Edge> edges_outward_from(const Cell_complex& complex,
                                     const std::vector<Edge>& suspects) {
  std::vector<Edge> order;
  Table<Edge, bool> is_listed(complex.ends.size(), false);
  Table<Vertex, bool> is_visited(complex.darts_from.size(), false);
  const auto list = [&](Edge edge) {
    if (!is_listed[edge]) order.push_back(edge);
    is_listed[edge] = true;
  };
  std::for_each(suspects.begin(), suspects.end(), list);
  for (std::size_t done = 0; done != order.size();) {
    for (const Vertex v : complex.ends[order[done++]]) {
      if (is_visited[v]) continue;
      is_visited[v] = true;
      for (const Dart dart : complex.darts_from[v]) list(edge_of(dart));
    }
  }
  for (const Edge edge : complex.ends.ids()) list(edge);
  return order;
}

// Every demand can be switched off, and the solver tells which it needed for its refutation.
class Conflict_search {
public:
  Conflict_search(const Problem& problem, Monitor& monitor)
      : complex_(*problem.complex),
        monitor_(monitor),
        solid_(complex_.number_of_blocks, Literal::no) {
    for (const Pin& pin : problem.pins) {
      const Literal demand = formula_.new_variable();
      formula_.add({!demand, with_value(solid(pin.block), pin.is_solid)});
      demands_.push_back({demand, none<Edge>, &pin});
    }
  }

  Conflict run(const std::vector<Edge>& order) {
    for (std::size_t added = 0, size = 32; added < order.size(); size *= 4) {
      for (; added < std::min(size, order.size()); ++added) add_edge(order[added]);
      if (keep_culprits(demands_, std::nullopt)) return shrink();
    }
    return {};
  }

private:
  struct Demand {
    Literal is_on;
    Edge edge;
    const Pin* pin;
  };

  Literal solid(Block block) {
    if (block != unbounded_block && solid_[block] == Literal::no)
      solid_[block] = formula_.new_variable();
    return solid_[block];
  }

  void add_edge(Edge edge) {
    const auto active = [&](Face face) {
      return formula_.exclusive_or(solid(complex_.sides[face].front),
                                   solid(complex_.sides[face].back));
    };
    // That there is no crease where no edge was drawn is not for the user to withdraw.
    const bool is_drawn = needs_faces(complex_.roles[edge]);
    if (is_drawn) demands_.push_back({formula_.new_variable(), edge, nullptr});
    formula_.add_edge_rule(complex_, edge, active, is_drawn ? !demands_.back().is_on : Literal::no);
  }

  // If these conflict, keeps only those of them that are to blame.
  bool keep_culprits(std::vector<Demand> demands, Effort effort) {
    std::vector<Literal> assumed;
    assumed.reserve(demands.size());
    for (const Demand& demand : demands) assumed.push_back(demand.is_on);
    if (formula_.solve(assumed, {}, effort, monitor_) != Outcome::exhausted) return false;
    erase_where(demands, [&](const Demand& demand) { return !formula_.is_to_blame(demand.is_on); });
    demands_ = std::move(demands);
    return true;
  }

  Conflict shrink() {
    for (std::size_t i = 0; i < demands_.size() && demands_.size() <= longest_to_shrink;) {
      std::vector<Demand> fewer = demands_;
      fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(i));
      if (!keep_culprits(std::move(fewer), conflicts_to_shrink)) ++i;
    }
    Conflict conflict;
    for (const Demand& demand : demands_) {
      if (demand.pin != nullptr) {
        conflict.pins.push_back(*demand.pin);
      } else {
        conflict.edges.push_back(demand.edge);
      }
    }
    return conflict;
  }

  const Cell_complex& complex_;
  Monitor& monitor_;
  Formula formula_;
  Table<Block, Literal> solid_;
  std::vector<Demand> demands_;
};

}  // namespace

Conflict find_conflict(const Problem& problem, const std::vector<Edge>& suspects,
                       Monitor& monitor) {
  return Conflict_search(problem, monitor).run(edges_outward_from(*problem.complex, suspects));
}

}  // namespace CGAL::Solid_reconstruction::internal
