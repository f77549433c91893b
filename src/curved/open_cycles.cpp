// SPDX-License-Identifier: GPL-3.0-or-later
#include "curved/open_cycles.h"

#include "support/Disjoint_sets.h"

#include <deque>

namespace CGAL::Solid_reconstruction::internal {
namespace {

class Cycle_finder {
public:
  Cycle_finder(const Network& network, const Curved_faces& candidates, const Face_choice& choice)
      : network_(network), states_(choice.states), fans_(2 * network.edges.size()) {
    for (const Face face : choice.sets.set(0)) {
      for (const std::vector<Dart>& loop : candidates.faces()[face].region().loops) {
        for (std::size_t i = 0; i < loop.size(); ++i)
          fans_.unite(reverse(loop[i]), loop[(i + 1) % loop.size()]);
      }
    }
  }

  std::vector<Dart_cycle> run(Monitor& monitor) && {
    for (const Edge edge : states_.ids()) {
      if (lack_of(edge) == 0 ||
          (states_[edge] == Edge_state::flat && network_.path(edge).is_line()))
        continue;
      monitor.check();
      for (const Dart dart : {forward(edge), backward(edge)}) {
        for (const Dart next : ways_on(dart)) search(dart, next, monitor);
      }
    }
    return std::move(cycles_);
  }

private:
  // One that lies flat may be the rim of a pocket whose walls are missing.
  std::size_t lack_of(Edge edge) const {
    const Edge_state state = states_[edge];
    // So may a closed curve from which a bare edge leads away, as its seam.
    const Span<const Dart> ways = network_.darts_from[network_.edges[edge].ends[0]];
    if (state == Edge_state::sound && network_.is_closed(edge) &&
        std::any_of(ways.begin(), ways.end(),
                    [&](Dart dart) { return states_[edge_of(dart)] == Edge_state::no_face; }))
      return 1;
    return state == Edge_state::no_face                                 ? 2
           : state == Edge_state::one_face || state == Edge_state::flat ? 1
                                                                        : 0;
  }

  // The faces round a vertex must make one fan, so a new corner may close a fan only if there is no
  // other. A seam that starts on a closed curve is between its two ends.
  std::vector<Dart> ways_on(Dart dart) {
    std::vector<Dart> ways;
    std::vector<Dart> closing;
    for (const Dart next : network_.darts_from[network_.target(dart)]) {
      if (next == reverse(dart) || lack_of(edge_of(next)) == 0) continue;
      (fans_.find(next) == fans_.find(reverse(dart)) ? closing : ways).push_back(next);
    }
    return ways.empty() ? closing : ways;
  }

  bool may_add(const Dart_cycle& cycle, Dart dart) const {
    const auto has = [&](Dart own) {
      return std::find(cycle.begin(), cycle.end(), own) != cycle.end();
    };
    return !has(dart) && (lack_of(edge_of(dart)) == 2 || !has(reverse(dart)));
  }

  void search(Dart first, Dart second, Monitor& monitor) {
    constexpr std::size_t most_steps = 2000;
    constexpr std::size_t wanted = 2;
    if (first == second) return keep({first});
    std::deque<Dart_cycle> pending{{first, second}};
    std::size_t found = 0;
    std::size_t steps = 0;
    for (; !pending.empty() && found < wanted && steps < most_steps; pending.pop_front(), ++steps) {
      for (const Dart next : ways_on(pending.front().back())) {
        if (next == first) {
          keep(pending.front());
          ++found;
        } else if (may_add(pending.front(), next)) {
          pending.push_back(pending.front());
          pending.back().push_back(next);
        }
      }
    }
    monitor.spend(steps / 8);
  }

  void keep(const Dart_cycle& cycle) {
    if (known_.insert(key_of(cycle)).second) cycles_.push_back(cycle);
  }

  const Network& network_;
  const Table<Edge, Edge_state>& states_;
  Disjoint_sets<Dart> fans_;  // Of the darts from each vertex, joined by the corners of faces.
  std::set<Dart_cycle> known_;
  std::vector<Dart_cycle> cycles_;
};

}  // namespace

Dart_cycle key_of(Dart_cycle cycle) {
  Dart_cycle reversed;
  for (const Dart dart : cycle) reversed.push_back(reverse(dart));
  std::sort(cycle.begin(), cycle.end());
  std::sort(reversed.begin(), reversed.end());
  return std::min(cycle, reversed);
}

std::vector<Dart_cycle> find_open_cycles(const Network& network, const Curved_faces& candidates,
                                         const Face_choice& choice, Monitor& monitor) {
  std::vector<Dart_cycle> cycles = Cycle_finder(network, candidates, choice).run(monitor);
  std::stable_sort(cycles.begin(), cycles.end(),
                   [](const Dart_cycle& a, const Dart_cycle& b) { return a.size() < b.size(); });
  return cycles;
}

}  // namespace CGAL::Solid_reconstruction::internal
