// SPDX-License-Identifier: GPL-3.0-or-later
// Carving: a region of a view is given a depth, from the levels that the other views and the notes
// offer.
#pragma once

#include "features/rays/Carving.h"
#include "planar/Subdivision.h"

namespace CGAL::Solid_reconstruction::internal::features {

class Regions {
public:
  // The regions that some lines of one view make.
  struct Plan {
    const Projection* projection;
    Subdivision parts;
    bool has_hidden_lines;
    std::vector<std::array<Slot, 2>> slots =
        {};  // For each region: as cut from the side of the viewer, and otherwise.
  };

  // Cuts the outlines of the views. That of a section may have notches that do not go through, so
  // it can be left for later.
  Regions(Carving& carving, bool with_sections);

  // Cuts those regions through that are islands. That comes first, since cutting all around them
  // would explain their lines too.
  void cut_openings();

  // Returns whether it has changed anything. A depth that nothing offers is made up only as a last
  // resort.
  bool improve(bool may_make_up);

  const std::vector<Plan>& plans() const { return plans_; }
  // That which cuts the region from that side down to the height.
  Change flat_cut(const Plan& plan, std::size_t region, double sense, double height) const;

private:
  void add_plan(const Projection& projection, bool with_hidden);
  void cut_outline(const Plan& plan, bool is_sure);
  void cut_openings(const Plan& plan);
  bool improve(const Plan& plan, std::size_t region, bool is_near);
  std::vector<std::pair<std::array<double, 2>, double>> ranges_for(const Plan& plan,
                                                                   std::size_t region,
                                                                   bool is_near) const;
  bool is_floor_shown(const Plan& plan, std::size_t region, double height) const;
  bool may_go_through(const Plan& plan, std::size_t region) const;

  Carving& carving_;
  const Evidence& evidence_;
  std::vector<Plan> plans_;
  std::vector<Change> outlines_;  // Those of sections.
  bool may_make_up_ = false;
};

}  // namespace CGAL::Solid_reconstruction::internal::features
