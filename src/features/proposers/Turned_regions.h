// SPDX-License-Identifier: GPL-3.0-or-later
// The lines of a side view that have mirror twins about an axis divide half of it into regions.
// Each may be turned: as a cavity or a groove of any profile, or as a boss.
#pragma once

#include "features/proposers/Turning.h"

namespace CGAL::Solid_reconstruction::internal::features {

class Turned_regions {
public:
  Turned_regions(Carving& carving, const std::vector<Turning::Spindle>& spindles)
      : carving_(carving),
        evidence_(carving.evidence()),
        spindles_(spindles),
        regions_(spindles.size()) {}

  // Returns whether it has changed anything.
  bool improve();

private:
  struct Region {
    Profile profile;  // With radii for x and heights for y.
    Place inner;
    Slot slot;
  };

  double widest_of(const Turning::Spindle& spindle) const;
  std::vector<Side> meridians_in(const Projection& projection,
                                 const Turning::Spindle& spindle) const;
  std::vector<Region> regions_of(const Turning::Spindle& spindle);
  bool improve(const Turning::Spindle& spindle, const Region& region);

  Carving& carving_;
  const Evidence& evidence_;
  const std::vector<Turning::Spindle>& spindles_;
  std::vector<std::optional<std::vector<Region>>> regions_;  // For each, once they were needed.
};

}  // namespace CGAL::Solid_reconstruction::internal::features
