// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "geometry/stacking.h"
#include "views/Camera.h"

#include <optional>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// The images of edges in space, laid over the lines of a view.
struct Picture {
  // A piece of line along which nothing changes.
  struct Stroke {
    Segment ends;
    boost::container::small_vector<std::uint32_t, 4> edges;  // Those that are seen here.
    std::optional<std::size_t> line;  // The line of the view that decides its type, if it is drawn.
  };

  // `images` are those of the vertices of the edges, and the tolerance is in the units of space.
  // What is outside the prism of a detail view is left out.
  Picture(const View& view, const std::vector<Point>& images, const std::vector<Segment>& edges,
          double tolerance, Monitor& monitor);

  Drawn_point at(Vertex v) const;
  Drawn_point middle(const Stroke& stroke) const;

  Point_set points;
  std::vector<Stroke> strokes;
  // For a detail view, the most that the tolerance has excused, in the units of space. The lines of
  // other views are measured when they give their edges.
  double deviation = 0;
};

// Whether a point is within an odd number of the loops that the sides make, if it is first moved by
// an infinitesimal `nudge`. If it is on a side even then, the answer is `on_side`.
bool is_enclosed(const std::vector<std::array<Drawn_point, 2>>& sides, const Drawn_point& point,
                 const Drawn_point& nudge, bool on_side);

}  // namespace CGAL::Solid_reconstruction::internal
