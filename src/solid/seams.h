// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "solid/Triangle_soup.h"

#include <boost/container/small_vector.hpp>

#include <optional>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// A piece of a line along which a surface is the same throughout.
struct Seam {
  Segment ends;
  bool is_on_surface = false;
  bool is_crease = false;
  double bend = 0;  // About how far from coplanar its triangles are, in scaled units.
  std::optional<std::size_t> drawn;  // The strongest of the drawn edges that cover it.
  // The triangles that have material between them: one that runs along the seam, and one against.
  boost::container::small_vector<std::array<std::size_t, 2>, 1> mates;
};

struct Seams {
  std::vector<Seam> seams;
  std::vector<std::size_t> shell_of;  // For each triangle, the least to which seams join it.
};

// Cuts the sides of the triangles and the drawn edges where they meet. It is a fault if the
// triangles around a seam do not face in and out by turns: the surface is then open there, or
// crosses itself. `tree` holds the triangles.
Seams find_seams(Triangle_soup& soup, const Triangle_tree& tree,
                 const std::vector<Skeleton::Edge_data>& drawn, Findings& faults, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
