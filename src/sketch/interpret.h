// SPDX-License-Identifier: GPL-3.0-or-later
// Trying the readings of a sketch, and its sets of faces, until one has a solid.
#pragma once

#include "engine/Driver.h"
#include "sketch/covers.h"
#include "sketch/lift.h"

#include <CGAL/Solid_reconstruction/from_sketch.h>

#include <utility>

namespace CGAL::Solid_reconstruction::internal {

// One way to take the lines, and how far it has led.
struct Sketch_attempt {
  enum class Reach { edges, cycles, faces, flat_faces, solid };

  Sketch_graph graph;
  double tolerance = 0;
  Reading reading{};
  Borders borders = Borders::plain;
  Covers covers;
  std::size_t next = 0;  // The first cover that has not been lifted.
  std::size_t lifts = 0;
  Reach reach = Reach::edges;
  std::vector<Diagnostic> faults;
  std::vector<std::pair<Interpretation, Lift>> results;
};

struct Interpreted {
  Sketch_attempt best;  // The one that came farthest, with the fewest faults.
  bool has_given_up;    // On any.
};

// At each tolerance in turn. Throws `Stopped`.
Interpreted interpret(const Sketch& sketch, const std::vector<double>& tolerances,
                      const Options& options, Driver& driver);

}  // namespace CGAL::Solid_reconstruction::internal
