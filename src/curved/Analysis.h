// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "curved/Proposer.h"
#include "curved/choice.h"

namespace CGAL::Solid_reconstruction::internal {

// Stages 1 to 6 for a curved wire frame, at one slack. Its parts refer to one another, and to the
// monitor while it is being made or asked to choose.
class Analysis {
public:
  // Makes more and more assumptions while edges lack faces, but fills no gap with a patch.
  Analysis(Network edges, const Options& options, bool flat_edges, Monitor& monitor);
  Analysis(const Analysis&) = delete;
  Analysis& operator=(const Analysis&) = delete;

  void fill_gaps();

  // Again, for the sets that the options wish.
  Face_choice choose(const Options& wishes) { return chooser_.choose(most_, &wishes); }

  const Network& network() const { return network_; }
  const Curved_faces& candidates() const { return candidates_; }
  const Face_choice& choice() const { return *choice_; }

private:
  bool try_with(Guess most);

  Network network_;
  Monitor& monitor_;
  Curved_faces candidates_;
  Proposer proposer_;
  Chooser chooser_;
  std::optional<Face_choice> choice_;
  Guess most_ = Guess::nothing;
  std::size_t offered_ = 0;  // How many candidates the last choice was among.
};

// Stage 1. With `polylines`, lines that bend gently are taken for curves.
Network network_of(std::vector<Strand> strands, Slack slack, bool polylines, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
