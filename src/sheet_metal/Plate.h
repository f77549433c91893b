// SPDX-License-Identifier: GPL-3.0-or-later
// A flange or a round bend: the material between two faces that are a thickness apart.
#pragma once

#include "sheet_metal/Region.h"
#include "solid/True_faces.h"

namespace CGAL::Solid_reconstruction::internal {

// What all plates of one attempt have in common.
struct Stock {
  const True_faces& solid;
  double thickness, k_factor, slack;
  Table<Face, bool> is_formed;
};

// The skin that is up in the flat pattern, and the one that is down.
using Skins = std::array<Face, 2>;

// The distance between two faces that are back to back, and parallel or coaxial.
std::optional<double> gap_between(const True_faces& solid, Skins skins, double slack);

class Plate {
public:
  Plate(const Stock& stock, Skins skins);

  const Skins& skins() const { return skins_; }
  bool is_round() const { return cylinder_ != nullptr; }
  double inner_radius() const { return inner_radius_; }
  double neutral_radius() const { return neutral_radius_; }

  // Where a point of either skin is when the plate lies flat. A bend's axis is along x.
  Place flat(const Vector<double>& place) const;

  // A loop of one skin, with the plate on its left.
  Region flat(const std::vector<Corner>& loop) const;

  // Where there is both skins. Formed features leave no hole in it.
  Region region() const;

private:
  const Stock* stock_;
  Skins skins_;
  const Round_surface* cylinder_ = nullptr;
  Vector<double> origin_, x_, y_;
  Vector<double> middle_{};  // From the axis of a bend.
  double inner_radius_ = 0, neutral_radius_ = 0;
};

}  // namespace CGAL::Solid_reconstruction::internal
