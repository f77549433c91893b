// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "sweeps/cells/Partition.h"

#include <unordered_map>

namespace CGAL::Solid_reconstruction::internal::sweeps {

enum class Cell : std::uint32_t { outside };
enum class Joint : std::uint32_t {};

// A leaf of a ring, in few bytes.
struct Wing {
  Cell after;
  Surface_id surface;
  std::uint16_t angle;  // A full turn is 65536.
  std::uint8_t grazed;
  bool may_show;  // Where its surface goes on, the joint may be a seam or a silhouette.
};

// A piece of a curve along which the same walls meet. Every edge and silhouette of a set of cells
// is made of such.
struct Course {
  Place at(double share) const { return track->at(from + (to - from) * share); }
  Place tangent(double share) const { return track->tangent(from + (to - from) * share); }

  std::shared_ptr<const Track> track;
  double from, to;
  double slack;
};

struct Joints {
  // `Cell::outside` for one that is too thin to have been found.
  Cell cell_at(const Partition& partition, const Place& place) const;

  Table<Joint, Course> courses;
  Lists<Joint, Wing> wings;
  Table<Cell, Box> boxes;
  // Pieces of space that have one name, but are clearly apart, are cells of their own. These are
  // the first of them, and the one after the last.
  std::unordered_map<Cell_name, std::array<Cell, 2>> cells;
};

// Nothing if there are more than `most`.
std::optional<Joints> find_joints(const Partition& partition, std::size_t most, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
