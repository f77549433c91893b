// SPDX-License-Identifier: GPL-3.0-or-later
// What the views say for and against each joint.
#pragma once

#include "sweeps/choice/Puzzle.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {

struct Evidence {
  Puzzle puzzle;  // Its first joints are those of the partition.
  // For each of those, the share of it that is not drawn along each axis. It counts for less where
  // hidden lines may be left out.
  Table<Joint, Vector<float>> doubts;
};

Evidence weigh(const Drawings& drawings, const Partition& partition, const Joints& joints,
               const Prices& prices, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
