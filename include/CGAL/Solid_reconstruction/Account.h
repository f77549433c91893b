// SPDX-License-Identifier: GPL-3.0-or-later
/// \file
/// How a solid compares with an annotated drawing, item by item.
#pragma once

#include <CGAL/Solid_reconstruction/Diagnostic.h>
#include <CGAL/Solid_reconstruction/Sheet_reading.h>

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace CGAL::Solid_reconstruction {

/// \addtogroup PkgSolidReconstructionResults
/// @{

/// Every line, figure, dimension and note of a drawing is looked for on the solid, and every face
/// of the solid on the drawing. Lengths are in the unit of the drawing.
struct Account {
  /// How far the solid can be trusted.
  enum class Verdict {
    verified,  ///< Nothing differs, and the drawing fixes every face.
    assumed,   ///< Nothing differs, but the drawing leaves the `assumptions` open.
    draft      ///< There are `differences`.
  };

  /// A round hole, with its counterbores and countersinks.
  struct Hole {
    std::string name;             ///< Such as `hole3`.
    std::array<double, 3> at;     ///< The middle of its mouth.
    std::array<double, 3> axis;   ///< Of length 1, and into the hole.
    double diameter;              ///< The least that it has.
    std::optional<double> depth;  ///< Without a drill point. Nothing if it goes through.
    std::string thread;           ///< Such as `M6x1`, or empty.
  };

  /// A size that the solid has, and that the drawing does not give.
  struct Assumption {
    std::string name;  ///< Such as `pocket1.depth`.
    double value;
    std::string message;
  };

  Verdict verdict = Verdict::draft;
  std::array<double, 3> size = {};  ///< Its width, depth and height, as the front view has them.
  double volume = 0;
  std::size_t bodies = 0;
  std::vector<Hole> holes;
  std::vector<Assumption> assumptions;

  /// What differs or was not understood, the largest first. Their points are (u, v, 0) on the
  /// sheet. Only those on the page that `reading` shows have a `view`.
  std::vector<Diagnostic> differences;

  /// Its dimensions are measured on the solid, and its strokes include the solid's.
  Sheet_reading reading;
};

/// The name of the enumerator.
std::string_view to_string(Account::Verdict verdict);

/// @}

}  // namespace CGAL::Solid_reconstruction
