// SPDX-License-Identifier: GPL-3.0-or-later
/// \file
/// Which solids are wanted, and how much work to spend on them.
#pragma once

#include <CGAL/Solid_reconstruction/Point.h>

#include <chrono>
#include <functional>
#include <optional>
#include <string_view>
#include <vector>

namespace CGAL::Solid_reconstruction {

/// \addtogroup PkgSolidReconstructionReconstruction
/// @{

/// How far a reconstruction has come.
struct Progress {
  std::string_view stage;                 ///< The stage that is running, such as `virtual faces`.
  std::chrono::duration<double> elapsed;  ///< The time since the call began.
};

/// The defaults ask for every solid, exactly.
struct Options {
  /// Only solids whose boundary is a 2-manifold: no contact at an edge or a vertex.
  bool manifold = false;

  /// Only solids whose interior is connected. Contact at an edge or a vertex does not join.
  bool connected = false;

  /// Points that must lie strictly inside the material.
  std::vector<Point> solid_points;

  /// Points that must lie strictly outside the material.
  std::vector<Point> empty_points;

  /// Ends that are this near are welded, edges are cut and joined within it, and a face may have
  /// its vertices this far from one plane. It is in the units of the input, and should be well
  /// below the smallest feature.
  std::optional<double> tolerance;

  /// Certain edges need only lie on the surface, as seams and triangulation lines do.
  bool flat_edges = false;

  /// If false, an input with no solid is tried again: at rising tolerances, unless one is given;
  /// with line types ignored, for views; with flat edges; and with all. `Solutions::relaxation()`
  /// tells what was needed.
  bool strict = true;

  /// If there is still no solid, add or drop the fewest edges that give one. For views, the solid
  /// that fits best is taken, and the lines that differ are the repairs.
  bool repair = false;

  /// The farthest that a facet may be from the curve that it stands for, in the units of the input.
  /// By default a circle has 64 facets, or more if the volume would then be off by over 0.5%.
  std::optional<double> chord;

  /// For a wire frame without seams. By default, closed curves are joined by cones or other ruled
  /// surfaces only where cylinders and planes give no solid. If set, those are offered from the
  /// start: a cone from each circle to the eight nearest on its axis, and ruled surfaces between
  /// closed curves that are near one another.
  bool all_cones = false;

  /// Count to the end, however long it takes. Otherwise counting stops after a fixed amount of
  /// work, and `Solutions::count_is_exact()` tells whether that was enough.
  bool count_all = false;

  /// The most threads to use; 0 for one on each core. The result does not depend on it.
  unsigned threads = 0;

  /// Stops the reconstruction after this long, and each later step of an iterator likewise.
  std::optional<std::chrono::duration<double>> time_limit;

  /// Called as each stage begins and about every 20 ms; returning `false` stops the work. Calls
  /// may come from any thread, but never two at once. Iterators call it too, so what it refers to
  /// must live as long as they are advanced. It must not throw.
  std::function<bool(const Progress&)> progress;

  /// For an isometric sketch: its edges along the axes are drawn at their true lengths, and not at
  /// the 82% to which a projection shortens them.
  bool true_lengths = false;

  /// For an oblique sketch: the share of their length at which receding edges are drawn. That is
  /// 0.5 in a cabinet drawing and 1 in a cavalier drawing; 0 says that the sketch is not oblique.
  /// By default it is 0.5 if two axes are drawn at a right angle.
  std::optional<double> oblique = {};
};

/// @}

}  // namespace CGAL::Solid_reconstruction
