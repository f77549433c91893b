// SPDX-License-Identifier: GPL-3.0-or-later
// Which straight edges of a reconstruction are pieces of curves. They are known by their middles,
// which no welding, cutting or renumbering of vertices loses.
#pragma once

#include "fitting/Curve_evaluator.h"
#include "fitting/Place_index.h"
#include "fitting/margins.h"
#include "geometry/Point_set.h"

#include <optional>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

struct Curved_edges {
  // An index into `shapes`, if the segment is a piece of a curve.
  std::optional<std::size_t> curve_at(const Point_set& points, Segment segment) const {
    const double scale = nearest_double(points.scale());
    const Vector<double> middle =
        (points.approximate(segment[0]) + points.approximate(segment[1])) * (0.5 / scale);
    const std::optional<std::size_t> piece = middles.nearest(
        middle, (4 * points.tolerance() + margin::short_computation * points.magnitude()) / scale);
    return piece ? std::optional(curve_of_piece[*piece]) : std::nullopt;
  }

  std::vector<std::optional<Ellipse>> shapes;  // Nothing for a spline.
  Place_index middles;
  std::vector<std::size_t> curve_of_piece;
  double smooth_angle = 0;            // No two neighbouring facets of one surface differ by more.
  double chord = 0;                   // The farthest that a piece is from its curve.
  double least_bend = Box::infinity;  // A tolerance must stay below this, or facets would merge.
  double noise = 0;  // How far a vertex was allowed to be off its curve for being rounded.
};

}  // namespace CGAL::Solid_reconstruction::internal
