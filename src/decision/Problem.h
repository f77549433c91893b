// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "complex/Cell_complex.h"
#include "decision/Demand.h"

#include <cstddef>

#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// A block whose state the user has fixed.
struct Pin {
  Block block;
  bool is_solid;
  Given_point point = none<Given_point>;  // The one that asks for it, if any does.
};

// Stage 6 asks for the selections of blocks that meet the demand of every edge, and these.
struct Problem {
  const Cell_complex* complex = nullptr;
  std::vector<Pin> pins;
  bool manifold = false;
  bool connected = false;
  const Demands* demands = nullptr;
};

}  // namespace CGAL::Solid_reconstruction::internal
