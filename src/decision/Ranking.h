// SPDX-License-Identifier: GPL-3.0-or-later
// Which choices of a group come first, for a problem that has costs.
#pragma once

#include "decision/groups.h"

#include <utility>

namespace CGAL::Solid_reconstruction::internal {

class Ranking {
public:
  using Rank = std::pair<std::size_t, long>;  // The bodies, then the cost.

  explicit Ranking(const Split_problem& split);

  // It takes time in proportion to the size of the group.
  Rank rank_of(std::size_t group, const Choice& choice) const;

private:
  // The number of groups for one that is settled.
  std::size_t group_of(Face face) const;
  std::size_t count_bodies(std::size_t group, const Choice& choice) const;

  const Split_problem& split_;
  const Cell_complex& complex_;
  Table<Block, std::size_t> group_of_;
  Table<Block, std::size_t> position_;  // Among the members of its group; or its settled body.
  Lists<std::size_t, Edge> edges_;      // Those with an open face of the group.
  Lists<std::size_t, Face> faces_;      // Those of its members.
};

}  // namespace CGAL::Solid_reconstruction::internal
