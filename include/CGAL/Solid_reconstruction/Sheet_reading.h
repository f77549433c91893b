// SPDX-License-Identifier: GPL-3.0-or-later
/// \file
/// How the strokes of an annotated drawing sheet were taken.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace CGAL::Solid_reconstruction {

/// \addtogroup PkgSolidReconstructionFiles
/// @{

/// Where a sheet has the view from above: below the front view in first angle, above it in third.
enum class Projection_angle { first, third };

/// For showing a sheet as it was read. Places are in the coordinates of the sheet, with y up.
struct Sheet_reading {
  /// What a stroke was taken for.
  enum class Role : std::uint8_t {
    visible,
    hidden,
    thin,  ///< A line of a thread, or between tangent faces.
    centre_line,
    hatching,
    annotation,  ///< Also the border and the title block.
    other_view,  ///< Part of a figure that is not used, such as a pictorial view or a detail.
    struck_out
  };

  /// A line or a curve, as a polyline.
  struct Stroke {
    std::vector<std::array<double, 2>> points;
    Role role;
  };

  /// One line of text.
  struct Text {
    std::string text;
    std::array<double, 2> start, end;  ///< Of its base line.
    double height;
  };

  std::vector<Stroke> strokes;  ///< Empty unless the sheet was read as an annotated one.
  std::vector<Text> texts;
  double scale = 1;                       ///< Lengths on the sheet, for each unit of the solid.
  std::optional<Projection_angle> angle;  ///< If the sheet has several views.
  std::size_t pages = 1;                  ///< That the file has.
};

/// @}

}  // namespace CGAL::Solid_reconstruction
