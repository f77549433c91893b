// SPDX-License-Identifier: GPL-3.0-or-later
// Holes and bosses that have no links: a figure is set into the faces that it lies in.
#pragma once

#include "sketch/Pictorial.h"
#include "sketch/faces.h"

namespace CGAL::Solid_reconstruction::internal {

// Ways to make cycles of the smaller figures holes in faces of the larger ones.
struct Seatings {
  // Those that are as likely as any: their bases are parallel to those faces, they agree best with
  // the hidden lines, and they go through.
  std::vector<Drawn_faces> best;
  std::vector<Drawn_faces> others;  // In each, one figure has a less likely seat.
  bool is_complete = true;          // Whether the best are all there.
  Vertex figure{};                  // One of those that were seated.
};

// There are none unless a figure lies in a face of another.
Seatings find_seatings(const Sketch_graph& graph, const Drawn_faces& faces,
                       const Pictorial& pictorial, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
