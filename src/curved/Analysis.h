// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "curved/Proposer.h"
#include "curved/choice.h"

namespace CGAL::Solid_reconstruction::internal {

// Stages 1 to 6 for a curved wire frame, at one slack. Its parts refer to one another, and to the
// monitor while it is being made or asked to choose.
class Analysis {
public:
  // Chooses among the surfaces that the corners suggest.
  Analysis(Network edges, const Options& options, bool flat_edges, Monitor& monitor);
  Analysis(const Analysis&) = delete;
  Analysis& operator=(const Analysis&) = delete;

  // Makes more and more assumptions while edges lack faces, the last of which may be patches.
  void complete(bool with_patches);

  // Whether it has a solid, and whether more assumptions could give no better one.
  bool has_solid() const;
  bool is_complete() const;

  // Again, for the sets that the options wish.
  Face_choice choose(const Options& wishes) { return chooser_.choose(most_, &wishes); }

  const Network& network() const { return network_; }
  const Curved_faces& candidates() const { return candidates_; }
  const Face_choice& choice() const { return *choice_; }

private:
  // Whether the best of the first few sets has a contact, and in how many pieces it is.
  using Rank = std::pair<bool, std::size_t>;
  Rank rank_of(const Face_choice& choice) const;  // With no piece if it is no solid.
  bool is_better(const Face_choice& choice, Guess most) const;
  bool try_with(Guess most);
  void close_cycles(bool with_patches);
  std::vector<Edge> all_edges() const;

  Network network_;
  Monitor& monitor_;
  Curved_faces candidates_;
  Proposer proposer_;
  Chooser chooser_;
  std::optional<Face_choice> choice_;
  std::map<std::vector<Edge>, bool> is_analytic_;  // For the edges of each cycle that was searched.
  std::set<std::vector<Dart>> filled_;
  Rank rank_;
  Guess most_ = Guess::nothing;
  std::size_t offered_ = 0;  // How many candidates the last choice was among.
};

// Stage 1. With `polylines`, lines that bend gently are taken for curves.
Network network_of(std::vector<Strand> strands, Slack slack, bool polylines, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
