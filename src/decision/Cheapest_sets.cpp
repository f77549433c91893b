// SPDX-License-Identifier: GPL-3.0-or-later
#include "decision/Cheapest_sets.h"

#include "support/Lists.h"

#include <bitset>
#include <cmath>
#include <limits>
#include <optional>

namespace CGAL::Solid_reconstruction::internal {

class Cheapest_sets::Search {
public:
  Search(const Table<Face, double>& demerits, const std::vector<Price_rule>& rules,
         std::size_t patience, Monitor& monitor)
      : demerits_(demerits),
        rules_(rules),
        patience_(patience),
        monitor_(monitor),
        states_(rules.size()),
        is_open_(demerits.size(), false),
        marks_(demerits.size(), 0),
        rule_marks_(rules.size(), 0),
        uses_(demerits.size(), [&](auto add) {
          for (std::size_t rule = 0; rule < rules.size(); ++rule) {
            for (std::size_t i = 0; i < rules[rule].faces.size(); ++i)
              add(rules[rule].faces[i], Use{rule, std::uint64_t{1} << i});
          }
        }) {}

  Node run() {
    std::vector<Face> all;
    for (const Face face : uses_.ids()) {
      if (!uses_[face].empty()) all.push_back(face);
      is_open_[face] = !uses_[face].empty();
      for (const Use& use : uses_[face]) states_[use.rule].open |= use.bit;
    }
    Node root = *settle(all, std::nullopt, unbounded, 0);
    for (const Price_rule& rule : rules_) root.cost += rule.faces.empty() ? rule.price(0).cost : 0;
    return root;
  }

  bool is_complete = true;

private:
  using Cost = std::int64_t;
  static constexpr Cost unbounded = std::numeric_limits<Cost>::max() / 4;
  static constexpr std::size_t most_to_enumerate = 8;

  struct Use {
    std::size_t rule;
    std::uint64_t bit;
  };
  struct State {
    std::uint64_t open = 0, chosen = 0;
  };
  struct Decision {
    Face face;
    bool is_chosen;
  };

  static bool is_wide(std::uint64_t open) {
    return std::bitset<64>(open).count() > most_to_enumerate;
  }

  template <class Visit>
  void for_each_completion(std::uint64_t open, std::uint64_t chosen, Visit visit) const {
    for (std::uint64_t part = open;; part = (part - 1) & open) {
      visit(chosen | part);
      if (part == 0) break;
    }
  }

  Cost least_of(std::size_t rule) const {
    const State& state = states_[rule];
    if (is_wide(state.open)) return 0;
    Cost least = unbounded;
    for_each_completion(state.open, state.chosen, [&](std::uint64_t set) {
      least = std::min(least, rules_[rule].price(set).cost);
    });
    return least;
  }

  // What choosing a face does to its rules: the least and the most that it can add, and by how much
  // leaving it out or choosing it raises their lower bounds.
  struct Effect {
    Cost least = 0, most = 0;
    std::array<Cost, 2> rise{};
  };

  Effect effect_of(Face face) const {
    Effect all;
    for (const Use& use : uses_[face]) {
      const State& state = states_[use.rule];
      const Cost far = unbounded / static_cast<Cost>(uses_[face].size());
      Effect own{-far, far};
      if (!is_wide(state.open)) {
        own = {unbounded, -unbounded, {unbounded, unbounded}};
        for_each_completion(state.open & ~use.bit, state.chosen, [&](std::uint64_t set) {
          const Cost off = rules_[use.rule].price(set).cost;
          const Cost on = rules_[use.rule].price(set | use.bit).cost;
          own = {std::min(own.least, on - off),
                 std::max(own.most, on - off),
                 {std::min(own.rise[0], off), std::min(own.rise[1], on)}};
        });
      }
      const Cost floor = std::min(own.rise[0], own.rise[1]);
      all = {all.least + own.least,
             all.most + own.most,
             {all.rise[0] + own.rise[0] - floor, all.rise[1] + own.rise[1] - floor}};
    }
    return all;
  }

  std::vector<std::size_t> rules_of(const std::vector<Face>& faces) {
    std::vector<std::size_t> rules;
    ++mark_;
    for (const Face face : faces) {
      for (const Use& use : uses_[face]) {
        if (std::exchange(rule_marks_[use.rule], mark_) != mark_) rules.push_back(use.rule);
      }
    }
    return rules;
  }

  Cost lower_bound(const std::vector<std::size_t>& rules) const {
    Cost sum = 0;
    for (const std::size_t rule : rules) sum += least_of(rule);
    return sum;
  }

  void decide(Decision decision) {
    is_open_[decision.face] = false;
    for (const Use& use : uses_[decision.face]) {
      states_[use.rule].open &= ~use.bit;
      if (decision.is_chosen) states_[use.rule].chosen |= use.bit;
    }
    trail_.push_back(decision);
  }

  void undo_to(std::size_t size) {
    for (; trail_.size() > size; trail_.pop_back()) {
      is_open_[trail_.back().face] = true;
      for (const Use& use : uses_[trail_.back().face]) {
        states_[use.rule].open |= use.bit;
        states_[use.rule].chosen &= ~use.bit;
      }
    }
  }

  // Makes every decision that is forced. `room` is how far the lower bound may rise.
  bool propagate(const std::vector<Face>& faces, Cost room) {
    for (bool has_changed = true; has_changed && room >= 0;) {
      has_changed = false;
      monitor_.spend(faces.size() / 8);
      for (const Face face : faces) {
        if (!is_open_[face]) continue;
        const Effect effect = effect_of(face);
        const bool must_be_on = effect.most < 0 || effect.rise[0] > room;
        if (!must_be_on && effect.least <= 0 && effect.rise[1] <= room) continue;
        decide({face, must_be_on});
        room -= effect.rise[must_be_on ? 1 : 0];
        has_changed = true;
      }
    }
    return room >= 0;
  }

  std::vector<std::vector<Face>> split(const std::vector<Face>& faces) {
    std::vector<std::vector<Face>> groups;
    ++mark_;
    for (const Face first : faces) {
      if (!is_open_[first] || std::exchange(marks_[first], mark_) == mark_) continue;
      std::vector<Face>& group = groups.emplace_back(std::vector{first});
      for (std::size_t i = 0; i < group.size(); ++i) {
        for (const Use& use : uses_[group[i]]) {
          for (const Face other : rules_[use.rule].faces) {
            if (is_open_[other] && std::exchange(marks_[other], mark_) != mark_)
              group.push_back(other);
          }
        }
      }
    }
    return groups;
  }

  // The cheapest ways to decide the faces after a first decision, if they cost no more than
  // `bound`.
  std::optional<Node> settle(const std::vector<Face>& faces, std::optional<Decision> first,
                             Cost bound, std::size_t depth) {
    monitor_.check();
    const std::size_t start = trail_.size();
    const std::vector<std::size_t> rules = rules_of(faces);
    if (first) decide(*first);
    std::optional<Node> node;
    if (propagate(faces, bound - lower_bound(rules))) node.emplace().cost = lower_bound(rules);
    if (node && node->cost > bound) node.reset();
    if (node) {
      for (std::size_t i = start; i < trail_.size(); ++i) {
        if (trail_[i].is_chosen)
          node->demerit += demerits_[node->chosen.emplace_back(trail_[i].face)];
      }
      for (const std::size_t rule : rules)
        node->demerit +=
            states_[rule].open == 0 ? rules_[rule].price(states_[rule].chosen).demerit : 0;
      for (const std::vector<Face>& group : split(faces)) {
        if (depth == 0) branches_ = 0;
        if (add_group(*node, group, bound, depth)) continue;
        node.reset();
        break;
      }
    }
    undo_to(start);
    return node;
  }

  // The lower bound is mostly reached, and is much the quicker to search under.
  bool add_group(Node& node, const std::vector<Face>& group, Cost bound, std::size_t depth) {
    const Cost least = lower_bound(rules_of(group));
    const Cost most = bound - (node.cost - least);
    std::vector<Node> best = branch(group, least, depth);
    if (best.empty() && most > least) best = branch(group, most, depth);
    if (best.empty()) return false;
    std::stable_sort(best.begin(), best.end(),
                     [](const Node& a, const Node& b) { return a.demerit < b.demerit; });
    node.cost += best[0].cost - least;
    node.demerit += best[0].demerit;
    node.count *= best.size() == 1 ? best[0].count : Integer(best[0].count + best[1].count);
    node.groups.push_back(std::move(best));
    return true;
  }

  std::vector<Node> branch(const std::vector<Face>& group, Cost bound, std::size_t depth) {
    const Face face = *std::max_element(group.begin(), group.end(), [&](Face a, Face b) {
      return std::pair(uses_[a].size(), -demerits_[a]) < std::pair(uses_[b].size(), -demerits_[b]);
    });
    const Effect effect = effect_of(face);
    const bool is_on_first = effect.rise[1] <= effect.rise[0];
    std::vector<Node> best;
    for (const bool is_chosen : {is_on_first, !is_on_first}) {
      // When patience ends, only the first branch that is not bounded must still be taken.
      if (++branches_ > patience_ &&
          (!best.empty() || (branches_ > 2 * patience_ && bound < unbounded / 2))) {
        is_complete = false;
        break;
      }
      std::optional<Node> node = settle(group, Decision{face, is_chosen}, bound, depth + 1);
      if (!node) continue;
      if (node->cost < bound) best.clear();
      bound = node->cost;
      best.push_back(std::move(*node));
    }
    return best;
  }

  const Table<Face, double>& demerits_;
  const std::vector<Price_rule>& rules_;
  std::size_t patience_;
  Monitor& monitor_;
  std::vector<State> states_;
  Table<Face, bool> is_open_;
  Table<Face, std::size_t> marks_;
  std::vector<std::size_t> rule_marks_;
  Lists<Face, Use> uses_;
  std::vector<Decision> trail_;
  std::size_t mark_ = 0, branches_ = 0;
};

namespace {

// Rules whose cheapest sets are those of the least demerit too. The demerit of a face is shared
// among its rules, which keeps their lower bounds tight.
std::vector<Price_rule> with_demerits(const Table<Face, double>& demerits,
                                      const std::vector<Price_rule>& rules) {
  constexpr std::int64_t highest = std::int64_t{1} << 20;
  constexpr double steps_in_unit = 256;
  Table<Face, double> uses(demerits.size(), 0);
  for (const Price_rule& rule : rules) {
    for (const Face face : rule.faces) ++uses[face];
  }
  std::vector<Price_rule> weighed;
  for (const Price_rule& rule : rules) {
    std::vector<double> shares;
    for (const Face face : rule.faces) shares.push_back(demerits[face] / uses[face]);
    weighed.push_back({rule.faces, [&rule, shares](std::uint64_t chosen) {
                         Price price = rule.price(chosen);
                         for (std::size_t i = 0; i < shares.size(); ++i)
                           price.demerit += ((chosen >> i) & 1U) != 0 ? std::max(shares[i], 0.0)
                                                                      : std::max(-shares[i], 0.0);
                         return Price{std::min(price.cost, std::int64_t{highest}) * highest +
                                      std::llround(price.demerit * steps_in_unit)};
                       }});
  }
  return weighed;
}

std::int64_t cost_of(const std::vector<Price_rule>& rules, const std::vector<Face>& set) {
  std::int64_t sum = 0;
  for (const Price_rule& rule : rules) {
    std::uint64_t chosen = 0;
    for (std::size_t i = 0; i < rule.faces.size(); ++i)
      chosen |=
          static_cast<std::uint64_t>(std::binary_search(set.begin(), set.end(), rule.faces[i]))
          << i;
    sum += rule.price(chosen).cost;
  }
  return sum;
}

}  // namespace

Cheapest_sets::Cheapest_sets(const Table<Face, double>& demerits,
                             const std::vector<Price_rule>& rules, std::size_t patience,
                             Monitor& monitor) {
  Search search(demerits, rules, patience, monitor);
  root_ = search.run();
  std::sort(root_.chosen.begin(), root_.chosen.end());
  is_complete_ = search.is_complete;
  if (is_complete_) return;
  const std::vector<Price_rule> weighed = with_demerits(demerits, rules);
  std::vector<Face> best;
  collect(Search(demerits, weighed, patience, monitor).run(), 0, best);
  std::sort(best.begin(), best.end());
  if (cost_of(rules, best) == cost()) preferred_ = std::move(best);
}

void Cheapest_sets::collect(const Node& node, Integer index, std::vector<Face>& faces) {
  faces.insert(faces.end(), node.chosen.begin(), node.chosen.end());
  for (const std::vector<Node>& group : node.groups) {
    const Integer size =
        group.size() == 1 ? group[0].count : Integer(group[0].count + group[1].count);
    const Integer own = index % size;
    index /= size;
    if (own < group[0].count) {
      collect(group[0], own, faces);
    } else {
      collect(group[1], own - group[0].count, faces);
    }
  }
}

void Cheapest_sets::collect_all(const Node& node, std::vector<Face>& faces) {
  faces.insert(faces.end(), node.chosen.begin(), node.chosen.end());
  for (const std::vector<Node>& group : node.groups) {
    for (const Node& alternative : group) collect_all(alternative, faces);
  }
}

std::vector<Face> Cheapest_sets::set(const Integer& index) const {
  const auto found_at = [&](const Integer& position) {
    std::vector<Face> faces;
    collect(root_, position, faces);
    std::sort(faces.begin(), faces.end());
    return faces;
  };
  if (preferred_ && index == 0) return *preferred_;
  std::vector<Face> faces = found_at(index);
  return faces == preferred_ ? found_at(0) : faces;
}

std::vector<Face> Cheapest_sets::possible_faces() const {
  std::vector<Face> faces = preferred_.value_or(std::vector<Face>());
  collect_all(root_, faces);
  sort_unique(faces);
  return faces;
}

}  // namespace CGAL::Solid_reconstruction::internal
