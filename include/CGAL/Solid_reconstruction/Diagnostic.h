// SPDX-License-Identifier: GPL-3.0-or-later
/// \file
/// What is wrong with an input, or worth knowing about it, and where.
#pragma once

#include <CGAL/Solid_reconstruction/Point.h>

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace CGAL::Solid_reconstruction {

/// \addtogroup PkgSolidReconstructionResults
/// @{

/// One finding. The manual lists the kinds.
struct Diagnostic {
  std::string kind;                         ///< A fixed word for programs, such as `open_vertex`.
  std::string message;                      ///< A sentence for people; its wording may change.
  std::vector<Point> at;                    ///< The places concerned.
  std::vector<std::array<Point, 2>> edges;  ///< The edges concerned.

  /// If it is about a drawing: its index among the views, followed by the sections.
  std::optional<std::size_t> view = {};

  /// If it is about a dual: the numbers of the faces concerned, in rising order.
  std::vector<std::size_t> faces = {};
};

/// @}

}  // namespace CGAL::Solid_reconstruction
