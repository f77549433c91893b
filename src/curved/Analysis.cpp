// SPDX-License-Identifier: GPL-3.0-or-later
#include "curved/Analysis.h"

#include "curved/chains.h"
#include "curved/free_form.h"

namespace CGAL::Solid_reconstruction::internal {

Network network_of(std::vector<Strand> strands, Slack slack, bool polylines, Monitor& monitor) {
  const Network welded = weld(std::move(strands), slack);
  Network network = connect(join_chains(welded, polylines), slack, monitor);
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
  if (options.all_cones) {
    std::vector<Edge> all;
    for (const Edge edge : network_.edges.ids()) all.push_back(edge);
    proposer_.by_joining(all);
  }
  if (try_with(options.all_cones ? Guess::joint : Guess::nothing) || try_with(Guess::seam)) return;
  monitor.begin_stage("surfaces");
  proposer_.by_search(choice_->lacking);
  if (try_with(most_) || try_with(Guess::seam)) return;
  monitor.begin_stage("surfaces");
  proposer_.by_joining(choice_->lacking);
  try_with(Guess::joint);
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
    if (most == most_ || !choice_ || choice.sets.cost() < choice_->sets.cost()) {
      choice_ = std::move(choice);
      most_ = most;
      offered_ = count;
    }
  }
  return choice_->lacking.empty();
}

void Analysis::fill_gaps() {
  constexpr int most_rounds = 6;
  std::set<std::vector<Edge>> tried;
  for (int round = 0; round < most_rounds; ++round) {
    monitor_.begin_stage("free-form faces");
    const std::size_t before = candidates_.faces().size();
    for (const Dart_cycle& cycle : find_open_cycles(network_, candidates_, *choice_, monitor_)) {
      std::vector<Edge> edges;
      for (const Dart dart : cycle) edges.push_back(edge_of(dart));
      sort_unique(edges);
      if (!may_be_free_form(network_, cycle) || !tried.insert(edges).second ||
          proposer_.through_cycle(edges))
        continue;
      monitor_.check();
      monitor_.spend(64);
      if (std::optional<Patch> patch = fill(network_, cycle))
        candidates_.add(std::make_shared<Chart>(network_, Surface::of(std::move(*patch)), edges),
                        Guess::free_form);
    }
    if (candidates_.faces().size() == before || try_with(most_)) return;
  }
}

}  // namespace CGAL::Solid_reconstruction::internal
