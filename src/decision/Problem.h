// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "complex/Cell_complex.h"
#include "decision/Demand.h"

#include <cstddef>
#include <functional>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// A block whose state the user has fixed.
struct Pin {
  Block block;
  bool is_solid;
  Given_point point = none<Given_point>;  // The one that asks for it, if any does.
};

// What an edge adds to the cost of a solid that has these of its wings.
using Edge_cost = std::function<double(Edge, const std::vector<Wing>&)>;

// Stage 6 asks for the selections of blocks that meet the demand of every edge, and these.
struct Problem {
  const Cell_complex* complex = nullptr;
  std::vector<Pin> pins;
  bool manifold = false;
  bool connected = false;
  const Demands* demands = nullptr;
  Edge_cost cost = {};  // If there is one, solutions of few bodies and low cost come first.
};

}  // namespace CGAL::Solid_reconstruction::internal
