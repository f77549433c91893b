// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "planar/Side.h"
#include "support/Table.h"

#include <functional>

namespace CGAL::Solid_reconstruction::internal {

// The regions into which some curves divide the plane. Curves that pass within the tolerance of one
// another meet, and those that end in the air are left out.
class Subdivision {
public:
  struct Region {
    std::vector<std::vector<Dart>> loops;  // The outer one first. The region is on their left.
    double area;                           // Without its islands.
    Place inner;                           // A place in it.
  };

  // The earlier curves stand for later ones that they overlap.
  Subdivision(const std::vector<Side>& curves, double tolerance);

  // The first is the outside, which has no outer loop and no inner place.
  const std::vector<Region>& regions() const { return regions_; }
  Ids<Edge> edges() const { return edges_.ids(); }
  std::size_t left_of(Dart dart) const { return region_of_[dart]; }
  Side side_of(Dart dart) const {
    return is_forward(dart) ? edges_[edge_of(dart)].side : edges_[edge_of(dart)].side.reversed();
  }
  Ring ring_of(const std::vector<Dart>& loop) const;
  Profile profile_of(std::size_t region) const;

  // Of the regions that pass the test, taken together.
  Profile border_of(const std::function<bool(std::size_t)>& is_taken) const;

  struct Edge_data {
    Side side;
    std::array<std::size_t, 2> ends;
  };

private:
  void link_darts(std::size_t vertices);
  void find_regions(double tolerance);

  Table<Edge, Edge_data> edges_;
  Table<Dart, Dart> next_;
  Table<Dart, std::size_t> region_of_;
  std::vector<Region> regions_;
};

// What the first profiles cover, and the second do not.
Profile combined(const std::vector<Profile>& added, const std::vector<Profile>& taken,
                 double tolerance);

}  // namespace CGAL::Solid_reconstruction::internal
