// SPDX-License-Identifier: GPL-3.0-or-later
// Hidden lines tell between which heights each wall of a view stands. Within one slab, the walls
// that are there make far fewer regions than all do, and each of those is a whole pocket or boss.
#pragma once

#include "features/rays/Carving.h"
#include "planar/Subdivision.h"

namespace CGAL::Solid_reconstruction::internal::features {

class Slabs {
public:
  explicit Slabs(Carving& carving) : carving_(carving), evidence_(carving.evidence()) {}

  // Returns whether it has changed anything.
  bool improve();

private:
  // Some regions of a plan, which are one region between two heights.
  struct Prism {
    Axis axis;
    const Subdivision* plan;
    std::vector<std::size_t> regions;  // Rising.
    std::array<double, 2> heights;
    Box box = {};
    Slot slot = {};
  };

  void add_prisms(const Projection& projection);
  Profile profile_of(const Prism& prism) const;
  std::vector<Move> moves_for(const Prism& prism) const;

  Carving& carving_;
  const Evidence& evidence_;
  std::deque<Subdivision> plans_;
  std::optional<std::vector<Prism>> prisms_;  // The largest first, once they were needed.
};

}  // namespace CGAL::Solid_reconstruction::internal::features
