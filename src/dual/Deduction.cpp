// SPDX-License-Identifier: GPL-3.0-or-later
#include "dual/Deduction.h"

namespace CGAL::Solid_reconstruction::internal {

Deduction::Deduction(const Candidates& candidates)
    : candidates_(&candidates), presence_(candidates.edges.size(), Presence::open) {
  for (const Adjacency arc : candidates.on_line.ids())
    on_line_.add({candidates.on_line[arc].size()});
  for (const Face_corner corner : candidates.at_corner.ids())
    at_corner_.add({candidates.at_corner[corner].size()});
}

bool Deduction::agrees_with(const Deduction& other) const {
  return std::all_of(trail_.begin(), trail_.end(), [&](Edge edge) {
    return other[edge] == Presence::open || other[edge] == presence_[edge];
  });
}

void Deduction::set(Edge edge, Presence presence) {
  const auto count = [&](Tally& tally) {
    if (presence_[edge] == Presence::open) --tally.open;
    if (presence_[edge] == Presence::present) --tally.present;
    if (presence == Presence::open) ++tally.open;
    if (presence == Presence::present) ++tally.present;
  };
  count(on_line_[candidates_->edges[edge].arc]);
  for (const Face_corner corner : candidates_->edges[edge].corners) count(at_corner_[corner]);
  presence_[edge] = presence;
  if (presence != Presence::open) trail_.push_back(edge);
  ++work_;
}

void Deduction::take_back(std::size_t size) {
  for (; trail_.size() > size; trail_.pop_back()) set(trail_.back(), Presence::open);
}

bool Deduction::settle(Span<const Edge> edges, Tally tally, bool lacks_one) {
  if (tally.open == 1) {
    set(*std::find_if(edges.begin(), edges.end(),
                      [&](Edge edge) { return presence_[edge] == Presence::open; }),
        lacks_one ? Presence::present : Presence::absent);
  }
  if (tally.open > 0 || !lacks_one) return true;
  conflict_ = edges;
  return false;
}

bool Deduction::examine(Adjacency arc) {
  return on_line_[arc].present > 0 || settle(candidates_->on_line[arc], on_line_[arc], true);
}

bool Deduction::examine(Face_corner corner) {
  return settle(candidates_->at_corner[corner], at_corner_[corner],
                at_corner_[corner].present % 2 == 1);
}

bool Deduction::propagate(std::size_t from) {
  for (std::size_t i = from; i < trail_.size(); ++i) {
    const Candidates::Edge_data& edge = candidates_->edges[trail_[i]];
    if (!examine(edge.arc) || !std::all_of(edge.corners.begin(), edge.corners.end(),
                                           [&](Face_corner corner) { return examine(corner); }))
      return false;
  }
  return true;
}

bool Deduction::begin() {
  for (const Adjacency arc : on_line_.ids()) {
    if (!examine(arc)) return false;
  }
  for (const Face_corner corner : at_corner_.ids()) {
    if (!examine(corner)) return false;
  }
  return propagate(0);
}

bool Deduction::assume(const std::vector<std::pair<Edge, Presence>>& assumptions) {
  const std::size_t before = trail_.size();
  bool agrees = true;
  for (const auto& [edge, presence] : assumptions) {
    if (presence_[edge] == Presence::open) set(edge, presence);
    agrees = agrees && presence_[edge] == presence;
  }
  if (agrees && propagate(before)) return true;
  take_back(before);
  return false;
}

bool Deduction::is_possible(Edge edge, Presence presence) {
  const std::size_t before = trail_.size();
  const bool result = assume({{edge, presence}});
  take_back(before);
  return result;
}

bool Deduction::probe(Monitor& monitor) {
  // Beyond that, the engine is the quicker.
  const std::size_t most_work = work_ + 1'000'000 + 100 * presence_.size();
  for (std::size_t known = presence_.size(); known != trail_.size();) {
    known = trail_.size();
    for (const Edge edge : presence_.ids()) {
      monitor.check_sometimes(number(edge));
      if (presence_[edge] != Presence::open || work_ > most_work) continue;
      if (!is_possible(edge, Presence::present)) {
        if (!assume({{edge, Presence::absent}})) return false;
      } else if (!is_possible(edge, Presence::absent)) {
        assume({{edge, Presence::present}});
      }
    }
  }
  return true;
}

}  // namespace CGAL::Solid_reconstruction::internal
