// SPDX-License-Identifier: GPL-3.0-or-later
// The edges of a set of cells.
#pragma once

#include "sweeps/choice/Puzzle.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {

// An edge, with the faces that meet there.
struct Border {
  struct Side {
    Surface_id surface;
    bool faces_front;
    bool is_forward;  // The face is on the left of the edge, seen from the front of the surface.

    auto key() const { return std::tuple(surface, faces_front, is_forward); }
    bool operator<(const Side& other) const { return key() < other.key(); }
    bool operator==(const Side& other) const { return key() == other.key(); }
  };

  void turn_round();

  std::array<Vertex, 2> ends;
  Places places;  // Along it, with its ends as they were found.
  bool is_straight;
  std::vector<Side> sides;  // Sorted.
};

struct Outline_of_cells {
  Table<Vertex, Place> places;
  std::vector<Border> borders;
  Places open;  // Where the border of some face does not go on.
  // The spheres and tori on which the cells have a face, and whether that faces front.
  std::vector<std::pair<Surface_id, bool>> surfaces;
  double slack = 0;  // The widest gap that was closed.
};

Outline_of_cells outline_of(const Partition& partition, const Joints& joints, const Labels& labels);

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
