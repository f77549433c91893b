// SPDX-License-Identifier: GPL-3.0-or-later
#include "decision/conflict.h"

#include "decision/Encoding.h"

#include <algorithm>
#include <map>
#include <variant>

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

// Everything that the user has asked can be switched off, and the solver tells what it needed for
// its refutation.
class Conflict_search {
public:
  Conflict_search(const Problem& problem, Monitor& monitor)
      : complex_(*problem.complex),
        monitor_(monitor),
        solid_(complex_.number_of_blocks, Literal::no),
        encoding_(complex_, formula_, [this](Face face) {
          return formula_.exclusive_or(solid(complex_.sides[face].front),
                                       solid(complex_.sides[face].back));
        }) {
    for (const Pin& pin : problem.pins)
      formula_.add({!suspect(&pin), with_value(solid(pin.block), pin.is_solid)});
    std::map<Claim_id, Literal> switches;
    std::size_t steps = 0;
    for (const Demand& demand : *problem.demands) {
      monitor.check_sometimes(steps++);
      const auto [entry, is_new] = switches.try_emplace(demand.claim);
      if (is_new) entry->second = suspect(demand.claim);
      encoding_.add_demand(demand, !entry->second);
    }
  }

  Conflict run(const std::vector<Edge>& order) {
    for (std::size_t added = 0, size = 32; added < order.size(); size *= 4) {
      for (; added < std::min(size, order.size()); ++added) {
        monitor_.check_sometimes(added);
        // That there is no crease where no edge was drawn is not for the user to withdraw.
        const Role role = complex_.roles[order[added]];
        encoding_.add_edge(order[added], role,
                           needs_faces(role) ? !suspect(order[added]) : Literal::no);
      }
      if (keep_culprits(suspects_, std::nullopt)) return shrink();
    }
    return {};
  }

private:
  using Asked = std::variant<Edge, const Pin*, Claim_id>;
  struct Suspect {
    Literal is_on;
    Asked asked;
  };

  Literal suspect(Asked asked) {
    suspects_.push_back({formula_.new_variable(), asked});
    return suspects_.back().is_on;
  }

  Literal solid(Block block) {
    if (block != unbounded_block && solid_[block] == Literal::no)
      solid_[block] = formula_.new_variable();
    return solid_[block];
  }

  // If these conflict, keeps only those of them that are to blame.
  bool keep_culprits(std::vector<Suspect> suspects, Effort effort) {
    std::vector<Literal> assumed;
    assumed.reserve(suspects.size());
    for (const Suspect& suspect : suspects) assumed.push_back(suspect.is_on);
    if (formula_.solve(assumed, {}, effort, monitor_) != Outcome::exhausted) return false;
    erase_where(suspects,
                [&](const Suspect& suspect) { return !formula_.is_to_blame(suspect.is_on); });
    suspects_ = std::move(suspects);
    return true;
  }

  Conflict shrink() {
    for (std::size_t i = 0; i < suspects_.size() && suspects_.size() <= longest_to_shrink;) {
      std::vector<Suspect> fewer = suspects_;
      fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(i));
      if (!keep_culprits(std::move(fewer), conflicts_to_shrink)) ++i;
    }
    Conflict conflict;
    for (const Suspect& suspect : suspects_) {
      if (const auto* edge = std::get_if<Edge>(&suspect.asked)) conflict.edges.push_back(*edge);
      if (const auto* pin = std::get_if<const Pin*>(&suspect.asked)) conflict.pins.push_back(**pin);
      if (const auto* claim = std::get_if<Claim_id>(&suspect.asked))
        conflict.claims.push_back(*claim);
    }
    return conflict;
  }

  const Cell_complex& complex_;
  Monitor& monitor_;
  Formula formula_;
  Table<Block, Literal> solid_;
  Encoding encoding_;
  std::vector<Suspect> suspects_;
};

}  // namespace

Conflict find_conflict(const Problem& problem, const std::vector<Edge>& suspects,
                       Monitor& monitor) {
  return Conflict_search(problem, monitor).run(edges_outward_from(*problem.complex, suspects));
}

}  // namespace CGAL::Solid_reconstruction::internal
