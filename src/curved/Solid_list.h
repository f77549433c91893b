// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "curved/Analysis.h"
#include "solid/Brep.h"
#include "solid/Reconstruction.h"

namespace CGAL::Solid_reconstruction::internal {

// The sets of a choice that has no fault, in the order of their solids.
class Solid_list {
public:
  // Ranks the first sets, the manifold ones and those with the fewest bodies first.
  Solid_list(std::shared_ptr<const Analysis> analysis, Cheapest_sets sets, Options options,
             Monitor& monitor);

  const Count& count() const { return count_; }
  bool has_sets_against_options() const { return has_unwanted_; }

  // Nothing beyond the last.
  std::optional<std::vector<Face>> set_at(std::size_t position, Monitor& monitor);
  Brep faces_of(const std::vector<Face>& set) const;

private:
  using Rank = std::pair<bool, std::size_t>;
  std::optional<Rank> rank_of(const Integer& index, Monitor& monitor);

  std::shared_ptr<const Analysis> analysis_;
  Cheapest_sets sets_;
  Options options_;
  std::vector<Face> in_all_;
  std::vector<Integer> order_;
  Integer next_ = 0;  // The first index that has not been looked at.
  Count count_;
  bool has_unwanted_ = false;
};

}  // namespace CGAL::Solid_reconstruction::internal
