// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "support/ids.h"

#include <boost/container/small_vector.hpp>

#include <cstddef>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// That a face is on the boundary, or that an edge is a crease; or the opposite.
struct Term {
  Face face;  // One of these is none.
  Edge edge;
  bool holds;

  static Term active(Face face, bool holds = true) { return {face, none<Edge>, holds}; }
  static Term crease(Edge edge, bool holds = true) { return {none<Face>, edge, holds}; }
};

// At least one of the terms must be true. This is how a front end says what edges alone cannot.
struct Demand {
  boost::container::small_vector<Term, 2> terms;
  Claim_id claim = none<Claim_id>;  // Demands with the same one are blamed together.
};

using Demands = std::vector<Demand>;

}  // namespace CGAL::Solid_reconstruction::internal
