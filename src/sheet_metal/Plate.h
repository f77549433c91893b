// SPDX-License-Identifier: GPL-3.0-or-later
// A flange or a round bend: the material between two faces that are a thickness apart.
#pragma once

#include "sheet_metal/Region.h"
#include "sheet_metal/Sheet_faces.h"

#include <CGAL/Solid_reconstruction/unfold.h>

#include <unordered_map>

namespace CGAL::Solid_reconstruction::internal {

// What all plates of one attempt have in common.
struct Stock {
  const Sheet_faces& solid;
  double thickness, k_factor, slack;
};

// The skin that is up in the flat pattern, and the one that is down.
using Skins = std::array<Face, 2>;

// The distance between two faces that are back to back, and parallel or coaxial.
std::optional<double> gap_between(const Sheet_faces& solid, Skins skins, double slack);

class Plate {
public:
  Plate(const Stock& stock, Skins skins);

  const Skins& skins() const { return skins_; }
  bool is_round() const { return round_ != nullptr; }
  bool is_closed() const { return is_closed_; }  // It goes all round its axis.

  Place up_at(const Place& place) const { return stock_->solid.normal_at(skins_[0], place); }
  double depth_of(const Place& place) const;  // Below the upper skin.

  // Where a point is when the plate lies flat. The middle of a bend is along x. A side that the
  // point is on tells which end of a roll is meant.
  Place flat(const Place& place, Corner side) const;

  // Appends a side of the solid as lines and arcs. One of the lower skin is turned round, so that
  // the plate is on the left of both.
  void add_flat(Corner side, Region& region) const;

  Region region(std::size_t skin) const;
  Region faceted_region(std::size_t skin) const;  // The same with chords, which is quicker.

  // Of a round plate, with its line in the coordinates of the plate.
  Flat_pattern::Bend bend() const;

private:
  void place_flange();
  void place_bend();
  std::array<double, 2> unroll(Face skin);
  double angle_of(const Place& place, double near) const;
  double angle_at(const Place& place, Corner side) const;
  Flat_side chord_of(Corner side) const;

  const Stock* stock_;
  Skins skins_;
  Place origin_{}, x_{}, y_{};

  const Round_surface* round_ = nullptr;  // That of the inner skin.
  Place middle_{};                        // From the axis.
  double sine_ = 0, cosine_ = 1;          // Of the angle between a cone and its axis.
  double neutral_radius_ = 0;             // At the origin.
  double sweep_ = 0;
  std::unordered_map<Polygon, double> angles_;  // Of the facets, without jumps by a turn.
  bool is_closed_ = false;
};

}  // namespace CGAL::Solid_reconstruction::internal
