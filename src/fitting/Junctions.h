// SPDX-License-Identifier: GPL-3.0-or-later
// Where curves meet lines and one another. The ends of an arc are sines and cosines, so they are
// never exactly at the vertices that are meant.
#pragma once

#include "fitting/Curve_evaluator.h"
#include "fitting/Place_index.h"

#include <vector>

namespace CGAL::Solid_reconstruction::internal {

class Junctions {
public:
  // A vertex on a curve.
  struct Stop {
    double parameter;
    std::size_t vertex;
  };

  // Each end of an open curve becomes a vertex of `vertices` within the curve's reach, or is added.
  Junctions(std::vector<Point>& vertices, const std::vector<Curve_evaluator>& evaluators,
            std::vector<double> reaches);

  // In order. An open curve has its ends; a closed one has no place twice, and may have no stop.
  const std::vector<Stop>& stops_on(std::size_t curve) const { return stops_[curve]; }

private:
  std::vector<std::vector<Stop>> stops_;
};

}  // namespace CGAL::Solid_reconstruction::internal
