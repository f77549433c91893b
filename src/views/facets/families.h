// SPDX-License-Identifier: GPL-3.0-or-later
// Which curves can be joined by straight lines, and must therefore be faceted in step.
#pragma once

#include "fitting/Curve_evaluator.h"
#include "support/Monitor.h"

#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// Arcs about one axis that look alike along it, or splines that are moved copies of one.
struct Family {
  // A whole ellipse or spline, of which each of its curves is a part.
  struct Ring {
    std::vector<std::size_t> curves;
    // The points at equal angles t of all rings match: centre + first cos t + second sin t. For a
    // spline, `centre` is the step from that of the first ring.
    Arc shape;
    double size;          // Relative to the first ring. Rings that are about equal have the same.
    Rational factor = 1;  // The size, as it went into the shape.
  };

  Vector<double> axis;
  std::vector<Ring> rings;
  double wall = Box::infinity;  // The least gap between two of its curves that lie side by side.
};

// Each curve is in one. Curves are alike if they differ by less than `margin::like_curves`
// or than the noise, but never by as much as a wall is thick.
std::vector<Family> find_families(const std::vector<Curve>& curves,
                                  const std::vector<Curve_evaluator>& evaluators, double noise,
                                  Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
