// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "sketch/Pictorial.h"
#include "sketch/faces.h"

#include <CGAL/Solid_reconstruction/Solutions.h>

#include <optional>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// The dense linear algebra is cubic in these.
constexpr std::size_t most_rounded_vertices = 1500;
constexpr Eigen::Index most_free_depths = 400;

struct Lift {
  std::optional<Solid> solid;
  bool is_undecided = false;  // The faces can be flat, but no depths were found that give a solid.
  std::size_t degrees_of_freedom = 0;
  std::size_t wrong_line_types = 0;
  double regularity = 0;            // Of its shape, from 0 to 1.
  double deviation = 0;             // In the units of the input.
  double tolerance = 0, chord = 0;  // Likewise; for a curved solid.
  Stage_counts stage_counts;
  std::vector<Diagnostic> diagnostics;  // Why there is no solid, or notes on it.
};

// Gives depth to the faces. The choice is made in floating point; that it gives a solid with these
// faces is then proved by the reconstruction from its wire frame.
Lift lift(const Sketch_graph& graph, const Drawn_faces& faces, const Pictorial& pictorial,
          const Options& options, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
