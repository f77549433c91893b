// SPDX-License-Identifier: GPL-3.0-or-later
/// \file
/// The flat pattern of a bent sheet-metal part (Wang, Chen and Wang, 2001).
///
/// The lengths of bends are irrational, so all here is in floating point. Lengths count as equal
/// within a thousandth of the thickness, or four times the deviation of the solid if that is more.
#pragma once

#include <CGAL/Solid_reconstruction/Options.h>
#include <CGAL/Solid_reconstruction/Solutions.h>

#include <array>
#include <optional>
#include <vector>

namespace CGAL::Solid_reconstruction {

/// How a sheet is measured.
struct Unfold_options {
  /// A bend is as long as its angle in radians times (inner radius + `k_factor` × thickness), and
  /// the flanges are measured up to it on its inner side. It is from 0 to 1.
  double k_factor = 0.44;

  /// By default the smallest that fits.
  std::optional<double> thickness;
};

/// A blank, as seen from one of its sides.
struct Flat_pattern {
  /// A corner of a loop, with the side that leaves it. The bulge is the tangent of a quarter of the
  /// angle by which that side turns counterclockwise: 0 for a line, and 1 for half a circle.
  struct Corner {
    double x, y, bulge;
  };
  using Loop = std::vector<Corner>;

  /// Where the sheet turns, and how.
  struct Bend {
    double angle;                               ///< In degrees, by which the sheet turns.
    double radius;                              ///< On the inside; 0 if it is sharp.
    bool is_up;                                 ///< Whether the flanges turn towards the viewer.
    double length;                              ///< Of the material that it takes.
    std::array<std::array<double, 2>, 2> line;  ///< The ends of its middle line.
  };

  double thickness = 0;
  double k_factor = 0;
  double area = 0;  ///< Without the holes.
  std::size_t flanges = 0;
  std::vector<Loop> outline;  ///< Counterclockwise. There are several only if they touch.
  std::vector<Loop> holes;    ///< Clockwise.
  std::vector<Loop> formed;   ///< Around embossings, louvres and the like, which are not unfolded.
  std::vector<Bend> bends;    ///< In the order in which they are reached from the first flange.
};

/// A flat pattern, or the reasons why there is none.
struct Unfolding {
  std::optional<Flat_pattern> flat;
  std::vector<Diagnostic> diagnostics;  ///< Why there is none, or where the formed features are.
};

/// Finds the thickness, flanges and bends of a solid, and lays it flat. There is no precondition.
Unfolding unfold(const Solid& solid, const Unfold_options& options = {});

/// The solids of a wire frame, with the unfolding of one.
struct Unfolded_solutions {
  Solutions solutions;
  std::optional<Solid> solid;  ///< The first that unfolds, of the first 20; or else the first.
  Unfolding unfolding;
};

/// Finds the solid first. Unless `options` have a chord error, circles are faceted coarsely, which
/// is quicker and does not change the flat pattern. Lengths also count as equal within their
/// tolerance. Unless they are `strict`, one is tried if a rounded solid is no sheet.
Unfolded_solutions unfold(const Wire_frame& wire_frame, const Options& options = {},
                          const Unfold_options& sheet = {});

}  // namespace CGAL::Solid_reconstruction
