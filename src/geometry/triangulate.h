// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "geometry/Point_set.h"
#include "support/Lists.h"

#include <boost/container/small_vector.hpp>

#include <functional>
#include <optional>

namespace CGAL::Solid_reconstruction::internal {

using Triangles = boost::container::small_vector<Triangle, 2>;

// A flat region, as seen along an axis.
struct Outline {
  Axis dropped;
  // In any order, each with the region on its left. A slit is there in both directions.
  boost::container::small_vector<Segment, 8> border;
  // Vertices within the region that no segment has.
  std::vector<Vertex> points;
};

// Counterclockwise triangles that have every vertex and segment of the outline, and no zero area.
// Nothing if the outline crosses or overlaps itself, or encloses nothing.
std::optional<Triangles> triangulate(const Point_set& points, const Outline& outline);

// The same for the part of a region that a window shows. Beyond it the border may end, if its ends
// are among the points. Without a border, the region is everything.
using Window = std::function<bool(const Triangle&)>;
std::optional<Triangles> triangulate(const Point_set& points, const Outline& outline,
                                     const Window& window);

}  // namespace CGAL::Solid_reconstruction::internal
