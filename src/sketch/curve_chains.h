// SPDX-License-Identifier: GPL-3.0-or-later
// Following the pieces of curves from vertex to vertex.
#pragma once

#include "sketch/Welded_lines.h"

namespace CGAL::Solid_reconstruction::internal {

// A curved edge, by the ends of its pieces.
struct Curve_chain {
  std::vector<Vertex> points;  // The first is also the last, if it is closed.
  bool has_vertex = true;      // False for a closed one at which no other line ends.
  std::size_t origin = 0;
  std::vector<Line_type> types = {};  // Of each piece.
};

struct Curve_chains {
  // A chain goes on where it only crosses a line or a curve, even if their pieces end there.
  Curve_chains(const Sketch& sketch, const Welded_lines& lines);

  // The far end of each straight line from a vertex, with its pieces joined.
  std::vector<Vertex> straight_from(Vertex v) const;

  std::vector<Curve_chain> all;

private:
  bool has_straight_end(Vertex v) const;
  std::optional<Vertex> after(Vertex from, Vertex v) const;

  const Point_set& points_;
  Table<Vertex, std::vector<Vertex>> curved_, straight_;  // The neighbours along each kind.
};

}  // namespace CGAL::Solid_reconstruction::internal
