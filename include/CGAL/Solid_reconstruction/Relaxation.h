// SPDX-License-Identifier: GPL-3.0-or-later
/// \file
/// The liberties that were taken with an input.
#pragma once

#include <CGAL/Solid_reconstruction/Point.h>

#include <array>
#include <cstddef>
#include <optional>
#include <vector>

namespace CGAL::Solid_reconstruction {

/// \addtogroup PkgSolidReconstructionResults
/// @{

/// An edge that `Options::repair` has added or dropped.
struct Repair {
  enum class Action { add, drop };

  Action action;
  std::array<Point, 2> ends;
  std::size_t origin;                    ///< As in `Wire_frame::Edge`; 0 for an added edge.
  std::optional<std::size_t> view = {};  ///< For a line of a view; its ends are then (u, v, 0).
  std::optional<Point> middle = {};      ///< For a curve: a point halfway along it.
};

/// How the answers depart from the input. The defaults mean that they do not.
struct Relaxation {
  double tolerance = 0;  ///< The one used, in the units of the input.

  /// The largest distance that was taken for none, in any one step: between two ends that were
  /// welded, from a vertex to the edge that it cuts or to the surface of its face, or by which a
  /// vertex of a sketch was moved.
  double deviation = 0;

  bool flat_edges = false;  ///< Certain edges were allowed to lie flat on the surface.

  bool line_types_ignored = false;  ///< Visible and hidden lines were not told apart.

  std::vector<Repair> repairs;
  bool repairs_are_fewest = true;  ///< False if the search for fewer was given up.

  double chord = 0;  ///< The farthest that a facet is from its curve; 0 if there are no curves.

  bool free_form = false;  ///< A face that is on no known surface was filled with a patch.

  bool polylines = false;  ///< Chains of short lines were taken for the curves that they follow.

  bool hidden_lines = false;  ///< The views have no hidden lines, or lack some that the solid has.

  bool conventions = false;  ///< Lines were read as a thread, or as the seam of a smooth surface.

  bool leftover_lines = false;  ///< The solid is a draft, which differs from its annotated sheet.
};

/// @}

}  // namespace CGAL::Solid_reconstruction
