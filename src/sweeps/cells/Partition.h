// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "sweeps/cells/Surface_table.h"
#include "sweeps/cells/Zone.h"
#include "sweeps/plans/Plan.h"

#include <boost/container/small_vector.hpp>

namespace CGAL::Solid_reconstruction::internal::sweeps {

// Names a cell by its region in each plan, and its side in each zone. All that is outside is 0.
enum class Cell_name : std::uint64_t { outside };

// The walls that meet at a curve, counterclockwise round it.
struct Ring {
  // Half of a wall.
  struct Leaf {
    Surface_id surface;
    Place way;  // From the curve into it, of length 1.
    double angle;
    unsigned grazed;  // A bit for each axis along which its surface has a silhouette here.
    Cell_name after = {};
  };

  // The numbers of the walls that pass through the curve: the axes of plans, then 3 + the zone.
  // Of those that could have found it, the first two.
  static constexpr std::size_t no_wall = std::numeric_limits<std::size_t>::max();
  std::array<std::size_t, 2> finders{no_wall, no_wall};

  boost::container::small_vector<Leaf, 8> leaves;  // Only those between two different cells.
  double slack = 0;
};

// Space, divided into cells by the walls of three plans and the dividers of zones. A solid is a set
// of cells.
class Partition {
public:
  Partition(const Drawings& drawings, Lacking lacking, Monitor& monitor);

  // It has more zones than can be fitted, and is then not made.
  bool is_too_large() const { return zones_.size() > most_zones; }

  const Plan& plan(Axis axis) const { return plans_[axis]; }
  const std::vector<Zone>& zones() const { return zones_; }
  const Box_tree& zone_tree() const { return zone_tree_; }
  const Surface_table& surfaces() const { return surfaces_; }
  const Box& box() const { return box_; }
  double slack() const { return slack_; }

  Cell_name cell_at(const Place& place) const;

  // The direction is that of the curve. Along a vertex of a plan both finders are its axis, and
  // along a meridian both are its zone.
  Ring ring_at(const Place& place, const Place& direction) const;

  // The parameters that bound the pieces of a track, each of which has one ring.
  std::vector<double> pieces_of(const Track& track) const;

private:
  class Ring_builder;

  static constexpr std::size_t most_zones = 5000;

  void add_zones(std::vector<Zone> proposed, Monitor& monitor);

  Box box_;
  double slack_;
  Surface_table surfaces_;
  Vector<Plan> plans_;
  Vector<Table<Edge, Surface_id>> wall_surfaces_;
  std::vector<Zone> zones_;
  std::vector<std::vector<Surface_id>> zone_surfaces_;  // The divider, then the bounds.
  Box_tree zone_tree_;
};

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
