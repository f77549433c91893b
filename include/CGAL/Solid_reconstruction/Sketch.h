// SPDX-License-Identifier: GPL-3.0-or-later
/// \file
/// The input of a reconstruction from one line drawing.
#pragma once

#include <CGAL/Solid_reconstruction/Views.h>

#include <cstddef>
#include <cstdint>
#include <vector>

namespace CGAL::Solid_reconstruction {

/// \addtogroup PkgSolidReconstructionInput
/// @{

/// What a line of a sketch stands for.
enum class Line_role : std::uint8_t {
  edge,        ///< A straight edge, or a piece of one.
  curve,       ///< A piece of a curved edge. An ellipse needs eight pieces or more.
  artificial,  ///< It divides a curved face, whose parts are merged afterwards.
  link         ///< No edge: it leads from the border of a face to the border of a hole in it.
};

/// A parallel projection of all the edges of a manifold, the hidden ones too. The vertices are the
/// ends of the lines; a crossing is none. The viewer looks down the z-axis at (u, v) = (x, y).
struct Sketch {
  /// A drawn line, with what it stands for.
  struct Line : Drawn_line {
    Line_role role = Line_role::edge;
  };

  std::vector<Line> lines;
};

/// @}

}  // namespace CGAL::Solid_reconstruction
