// SPDX-License-Identifier: GPL-3.0-or-later
// Where the two skins of a blank end, and how far apart that is.
#pragma once

#include "fitting/Box_tree.h"
#include "sheet_metal/Blank.h"

namespace CGAL::Solid_reconstruction::internal {

class Skin_borders {
public:
  Skin_borders(const Stock& stock, const Blank& blank);

  // In the flat pattern, without those that lead to other skins.
  const Region& sides(std::size_t skin) const { return sides_[skin]; }

  // The point of the other skin's border that goes with a point of a side: the nearest at the same
  // wall, or else the nearest of all. Nothing if that is too far for a slanted cut.
  std::optional<Place> opposite(const Flat_side& side, const Place& place) const;

  // How far a point of a face is beside the borders, as at a broken edge; 0 within a wall that runs
  // from skin to skin. Nothing if it is too far, or not between the skins.
  std::optional<double> distance_in_wall(Face face, const Place& place) const;

  struct Slant {
    double width = 0;
    Place place{};
  };

  // The loop halfway between the skins. It keeps the widest slant so far.
  Region halfway(const Region& loop, Slant& widest) const;

private:
  std::size_t skin_of(const Flat_side& side) const;
  bool is_in_bend(const Flat_side& side) const;
  double reach_without_wall(const Place& place) const;
  bool are_apart(const Flat_side& side, const Flat_side& other) const;
  Place halfway(const Flat_side& side, const Place& place) const;
  Place halfway_corner(const Flat_side& before, const Flat_side& after) const;

  const Stock& stock_;
  const Blank& blank_;
  std::array<Region, 2> sides_;
  std::array<std::unordered_map<Face, std::vector<std::size_t>>, 2> at_wall_;
  std::array<Box_tree, 2> in_pattern_, in_space_;
  Box_tree in_bends_;  // In the pattern.
};

}  // namespace CGAL::Solid_reconstruction::internal
