// SPDX-License-Identifier: GPL-3.0-or-later
// Stage 6: constructing all solutions for the wire frame.
#pragma once

#include "decision/Solution_space.h"

#include <memory>
#include <optional>

namespace CGAL::Solid_reconstruction::internal {

// The solutions of a problem in their order: the manifold ones, then the others.
class Decision {
public:
  struct Position {
    bool among_manifolds;
    Solution_space::Digits digits;
  };

  // Searches for the first solution. Throws `Stopped`.
  Decision(const Problem& problem, Monitor& monitor);

  // Puts the likeliest first, as `Solution_space::rank()` does. No other must have been asked for.
  void rank(const Solution_space::Demerit& demerit, Monitor& monitor);

  const std::optional<Position>& first() const { return first_; }
  std::optional<Position> next(Position position, Monitor& monitor);
  Selection selection(const Position& position) const {
    return space_at(position).selection(position.digits);
  }

  // Every solution, in no particular order.
  const Solution_space& all() const { return *all_; }

private:
  Solution_space& space_at(const Position& position) const {
    return position.among_manifolds ? *manifolds_ : *all_;
  }

  std::unique_ptr<Solution_space> all_;
  std::unique_ptr<Solution_space> manifolds_;  // Only if `all_` may need ordering.
  std::optional<Position> first_;
};

}  // namespace CGAL::Solid_reconstruction::internal
