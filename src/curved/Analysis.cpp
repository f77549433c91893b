// SPDX-License-Identifier: GPL-3.0-or-later
#include "curved/Analysis.h"

#include "curved/chains.h"
#include "curved/free_form.h"
#include "curved/shells.h"

namespace CGAL::Solid_reconstruction::internal {

Network network_of(std::vector<Strand> strands, Slack slack, bool polylines, Monitor& monitor) {
  // The steps of a small curve may be shorter than the slack, so they are joined before it applies.
  if (polylines) {
    Network as_drawn = weld(std::move(strands), {0, 0});
    as_drawn.slack = slack;
    strands = join_chains(as_drawn, Chains::of_one_entity);
  }
  const Network welded = weld(std::move(strands), slack);
  Network network =
      connect(join_chains(welded, polylines ? Chains::gentle : Chains::straight), slack, monitor);
  const double gap = std::max(welded.widest_gap, network.widest_gap);
  if (std::vector<Strand> lines = implied_tangent_lines(network); !lines.empty()) {
    lines.insert(lines.end(), network.edges.begin(), network.edges.end());
    network = connect(std::move(lines), slack, monitor);
  }
  network.widest_gap = gap;
  return network;
}

Analysis::Analysis(Network edges, const Options& options, bool flat_edges, Monitor& monitor)
    : network_(std::move(edges)),
      monitor_(monitor),
      candidates_(network_),
      proposer_(network_, candidates_, monitor),
      chooser_(network_, candidates_, flat_edges, monitor) {
  chooser_.counts_all = options.count_all;
  monitor.begin_stage("surfaces");
  proposer_.from_corners();
  if (options.all_cones) proposer_.by_joining(all_edges());
  if (!try_with(options.all_cones ? Guess::joint : Guess::nothing)) try_with(Guess::seam);
}

std::vector<Edge> Analysis::all_edges() const {
  std::vector<Edge> all;
  for (const Edge edge : network_.edges.ids()) all.push_back(edge);
  return all;
}

bool Analysis::has_solid() const { return rank_.second > 0; }

// Cylinders alone may make loose rings and pins of what cones make one body.
bool Analysis::is_complete() const {
  return has_solid() && choice_->lacking.empty() &&
         (most_ != Guess::seam || rank_ == Rank(false, 1));
}

void Analysis::complete(bool with_patches) {
  close_cycles(false);
  if (is_complete()) return;
  monitor_.begin_stage("surfaces");
  proposer_.by_joining(choice_->lacking.empty() ? all_edges() : choice_->lacking);
  try_with(Guess::joint);
  if (with_patches && !choice_->faulty.empty()) close_cycles(true);
}

Analysis::Rank Analysis::rank_of(const Face_choice& choice) const {
  constexpr int most_sets = 32;
  std::optional<Rank> best;
  for (Integer i = 0;
       choice.faulty.empty() && i < choice.sets.count() && i < most_sets && best != Rank(false, 1);
       ++i) {
    const std::optional<Brep> brep = join_faces(network_, candidates_, choice.sets.set(i), {});
    if (!brep || brep->faces.empty()) continue;
    const Rank own(!brep->is_manifold, brep->shells.size());
    best = std::min(best.value_or(own), own);
  }
  return best.value_or(Rank(true, 0));
}

// Curves do lie flat on real parts, so cones must explain them all, and with no contact.
bool Analysis::is_better(const Face_choice& choice, Guess most) const {
  const bool is_cheaper = choice.sets.cost() < choice_->sets.cost();
  if (most < Guess::joint || !choice_->faulty.empty()) return is_cheaper;
  if (!choice.lacking.empty() || choice.sets.cost() > choice_->sets.cost()) return false;
  const Rank rank = rank_of(choice);
  return rank.second > 0 && (is_cheaper ? !rank.first : !has_solid() || rank < rank_);
}

// An assumption is kept only if it helps. Returns whether no edge lacks a face.
bool Analysis::try_with(Guess most) {
  most = std::max(most, most_);
  const auto count = static_cast<std::size_t>(
      std::count_if(candidates_.faces().begin(), candidates_.faces().end(),
                    [&](const Curved_face& face) { return face.is_offered(most); }));
  if (!choice_ || count != offered_) {
    monitor_.begin_stage("choice of faces");
    Face_choice choice = chooser_.choose(most);
    if (most == most_ || !choice_ || is_better(choice, most)) {
      rank_ = rank_of(choice);
      choice_ = std::move(choice);
      most_ = most;
      offered_ = count;
    }
  }
  return choice_->lacking.empty();
}

void Analysis::close_cycles(bool with_patches) {
  constexpr int most_rounds = 6;
  for (int round = 0; round < most_rounds && !choice_->lacking.empty(); ++round) {
    monitor_.begin_stage(with_patches ? "free-form faces" : "surfaces");
    const std::size_t before = candidates_.faces().size();
    for (const Dart_cycle& cycle : find_open_cycles(network_, candidates_, *choice_, monitor_)) {
      std::vector<Edge> edges;
      for (const Dart dart : cycle) edges.push_back(edge_of(dart));
      sort_unique(edges);
      monitor_.check();
      const auto [searched, is_new] = is_analytic_.try_emplace(edges);
      if (is_new) searched->second = proposer_.through_cycle(edges);
      const auto is_flat = [&](Edge edge) { return choice_->states[edge] == Edge_state::flat; };
      if (!with_patches || searched->second || std::all_of(edges.begin(), edges.end(), is_flat) ||
          !may_be_free_form(network_, cycle) || !filled_.insert(key_of(cycle)).second)
        continue;
      monitor_.spend(64);
      if (std::optional<Patch> patch = fill(network_, cycle))
        candidates_.add(std::make_shared<Chart>(network_, Surface::of(std::move(*patch)), edges),
                        Guess::free_form);
    }
    if (candidates_.faces().size() == before || try_with(most_) || try_with(Guess::seam)) return;
  }
}

}  // namespace CGAL::Solid_reconstruction::internal
