// SPDX-License-Identifier: GPL-3.0-or-later
#include "decision/propagation.h"

#include "decision/rules.h"

#include <boost/container/small_vector.hpp>

#include <algorithm>
#include <utility>

namespace CGAL::Solid_reconstruction::internal {
namespace {

class Propagation {
public:
  explicit Propagation(const Problem& problem)
      : problem_(problem),
        complex_(*problem.complex),
        faces_of_(complex_.number_of_blocks,
                  [&](auto add) {
                    for (const Face face : complex_.sides.ids()) {
                      add(complex_.sides[face].front, face);
                      add(complex_.sides[face].back, face);
                    }
                  }),
        is_pending_(complex_.rings.size(), true),
        roles_(complex_.roles) {
    for (const Demand& demand : *problem.demands) result_.demands.push_back(&demand);
    for (const Block block : faces_of_.ids()) {
      result_.literals.add({block, false});
      next_in_class_.add(block);
      weight_.add(faces_of_[block].size() + 1);
    }
    for (const auto& [front, back] : complex_.sides)
      result_.faces.add(front == back ? Face_state::inactive : Face_state::open);
    for (const Edge edge : complex_.rings.ids()) pending_.push_back(edge);
  }

  Reduction run(Monitor& monitor) && {
    for (const Pin& pin : problem_.pins) relate(unbounded_block, pin.block, pin.is_solid);
    // Demands are few and long, so they are looked through in rounds. The search does the rest.
    constexpr int most_rounds = 100;
    for (int round = 0; round < most_rounds && result_.is_feasible; ++round) {
      examine_pending_edges(monitor);
      drop_demands(monitor, [&](const Demand& demand) { return examine(demand); });
      if (pending_.empty()) break;
    }
    examine_pending_edges(monitor);
    // What is left must be judged by the faces alone.
    drop_demands(monitor, [&](const Demand& demand) { return is_met(demand); });
    make_least_lead();
    return std::move(result_);
  }

private:
  using Wings = boost::container::small_vector<Wing, 8>;

  template <class Is_done>
  void drop_demands(Monitor& monitor, Is_done is_done) {
    std::size_t steps = 0;
    erase_where(result_.demands, [&](const Demand* demand) {
      monitor.check_sometimes(steps++);
      return is_done(*demand);
    });
  }

  void examine_pending_edges(Monitor& monitor) {
    for (std::size_t i = 0; i < pending_.size() && result_.is_feasible; ++i) {
      monitor.check_sometimes(i);
      const Edge edge = pending_[i];
      is_pending_[edge] = false;
      examine(edge);
      if (!result_.is_feasible) result_.conflict = edge;
    }
    pending_.clear();
  }

  // Whether the faces that are settled make the term true, or false.
  bool is_surely(const Term& term, bool value) const {
    const bool wanted = term.holds == value;
    if (term.face != none<Face>)
      return result_.faces[term.face] == (wanted ? Face_state::active : Face_state::inactive);
    const auto counts = [&](Face face) {
      return wanted ? result_.faces[face] == Face_state::active
                    : result_.faces[face] != Face_state::inactive;
    };
    return ring_state(complex_, term.edge, counts).is_crease == wanted;
  }

  bool is_met(const Demand& demand) const {
    return std::any_of(demand.terms.begin(), demand.terms.end(),
                       [&](const Term& term) { return is_surely(term, true); });
  }

  // Makes the last possible term true. Returns whether the demand is met.
  bool examine(const Demand& demand) {
    if (is_met(demand)) return true;
    const auto is_possible = [&](const Term& term) { return !is_surely(term, false); };
    const auto term = std::find_if(demand.terms.begin(), demand.terms.end(), is_possible);
    if (term == demand.terms.end()) {
      result_.is_feasible = false;
    } else if (std::any_of(term + 1, demand.terms.end(), is_possible)) {
      return false;
    } else if (term->face != none<Face>) {
      force(term->face, term->holds);
    } else if (roles_[term->edge] == Role::optional) {
      roles_[term->edge] = term->holds ? Role::certain : Role::cutting;
      schedule(term->edge);
    }
    return false;
  }

  void schedule(Edge edge) {
    if (!is_pending_[edge]) pending_.push_back(edge);
    is_pending_[edge] = true;
  }

  void force(Face face, bool active) {
    relate(complex_.sides[face].front, complex_.sides[face].back, active);
  }
  void force(Wing wing, bool active) { force(complex_.face(wing), active); }

  // Relabels the lighter class, so that a face is looked at only a logarithmic number of times.
  void relate(Block a, Block b, bool differ) {
    auto& literals = result_.literals;
    Block kept = literals[a].leader;
    Block merged = literals[b].leader;
    const bool flip = (literals[a].differs != literals[b].differs) != differ;
    if (kept == merged) {
      if (flip) result_.is_feasible = false;
      return;
    }
    if (weight_[kept] < weight_[merged]) std::swap(kept, merged);
    const auto for_each_merged = [&](auto visit) {
      Block block = merged;
      do visit(block);
      while ((block = next_in_class_[block]) != merged);
    };
    for_each_merged([&](Block block) {
      literals[block] = {kept, literals[block].differs != flip};
    });
    for_each_merged([&](Block block) {
      for (const Face face : faces_of_[block]) settle(face);
    });
    weight_[kept] += weight_[merged];
    std::swap(next_in_class_[kept], next_in_class_[merged]);
  }

  void settle(Face face) {
    if (result_.faces[face] != Face_state::open) return;
    const Reduction::Literal front = result_.literals[complex_.sides[face].front];
    const Reduction::Literal back = result_.literals[complex_.sides[face].back];
    if (front.leader != back.leader) return;
    result_.faces[face] = front.differs != back.differs ? Face_state::active : Face_state::inactive;
    for (const Edge edge : complex_.edges_of[face]) schedule(edge);
  }

  // The number of active wings is even by itself, and a plane has at most two.
  void examine(Edge edge) {
    Wings live;
    Wings active;
    for (const Wing wing : complex_.rings[edge]) {
      const Face_state state = result_.faces[complex_.face(wing)];
      if (state != Face_state::inactive) live.push_back(wing);
      if (state == Face_state::active) active.push_back(wing);
    }
    const Role role = roles_[edge];
    if (role == Role::certain) require_crease(live);
    if (role == Role::on_surface && live.size() <= 2) require_all(live);
    if (role == Role::cutting) forbid_crease(live, active);
    if (problem_.manifold) forbid_contact(role, live, active);
  }

  Wing mate_among(const Wings& wings, Wing wing) const {
    const auto mate = std::find_if(wings.begin(), wings.end(), [&](Wing other) {
      return other != wing && complex_.plane(other) == complex_.plane(wing);
    });
    return mate == wings.end() ? none<Wing> : *mate;
  }

  void require_all(const Wings& live) {
    if (live.empty()) result_.is_feasible = false;
    for (const Wing wing : live) force(wing, true);
  }

  void require_crease(const Wings& live) {
    if (live.size() <= 2) {
      require_all(live);
      if (live.size() == 2 && mate_among(live, live[0]) != none<Wing>) result_.is_feasible = false;
    } else if (live.size() == 3) {
      for (std::size_t i = 0; i < 3; ++i) {
        if (complex_.plane(live[(i + 1) % 3]) == complex_.plane(live[(i + 2) % 3]))
          force(live[i], true);
      }
    }
  }

  void forbid_crease(const Wings& live, const Wings& active) {
    for (const Wing wing : live) {
      if (!active.empty()) {
        force(wing, complex_.plane(wing) == complex_.plane(active[0]));
      } else if (mate_among(live, wing) == none<Wing>) {
        force(wing, false);
      }
    }
  }

  void forbid_contact(Role role, const Wings& live, const Wings& active) {
    if (active.size() >= 2) {
      for (const Wing wing : live) force(wing, wing == active[0] || wing == active[1]);
    } else if (active.size() == 1 && role == Role::certain) {
      if (const Wing mate = mate_among(live, active[0]); mate != none<Wing>) force(mate, false);
    }
  }

  void make_least_lead() {
    Table<Block, Reduction::Literal> least(result_.literals.size(), {none<Block>, false});
    for (const Block block : least.ids()) {
      Reduction::Literal& literal = result_.literals[block];
      Reduction::Literal& first = least[literal.leader];
      if (first.leader == none<Block>) first = {block, literal.differs};
      literal = {first.leader, literal.differs != first.differs};
    }
  }

  const Problem& problem_;
  const Cell_complex& complex_;
  Lists<Block, Face> faces_of_;
  Table<Block, Block> next_in_class_;  // Circular lists.
  Table<Block, std::size_t> weight_;
  Table<Edge, bool> is_pending_;
  std::vector<Edge> pending_;
  Table<Edge, Role> roles_;  // With what the demands have added.
  Reduction result_;
};

}  // namespace

Reduction propagate(const Problem& problem, Monitor& monitor) {
  return Propagation(problem).run(monitor);
}

}  // namespace CGAL::Solid_reconstruction::internal
