// SPDX-License-Identifier: GPL-3.0-or-later
/// \file
/// A part as a workshop would make it: a short list of features.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <vector>

namespace CGAL::Solid_reconstruction {

/// \addtogroup PkgSolidReconstructionResults
/// @{

/// Its features are applied in their order, beginning with nothing. The least corner of its box is
/// at the origin.
struct Part {
  using Vector = std::array<double, 3>;

  /// One side of a profile.
  struct Side {
    /// What its points mean.
    enum class Kind : std::uint8_t {
      line,    ///< Its two ends.
      arc,     ///< Its start, a point on the way, and its end.
      circle,  ///< Three points of it, in its sense.
      spline   ///< Points through which it passes.
    };

    Kind kind;
    std::vector<Vector> points;
  };

  /// Sides that follow one another.
  using Chain = std::vector<Side>;

  /// One step of making the part.
  struct Feature {
    /// How its chains make a solid.
    enum class Kind : std::uint8_t {
      extrusion,   ///< The first is an outline and the others its holes. They move by `direction`.
      revolution,  ///< Likewise, but they turn about the line through `origin` along `direction`.
      hole,        ///< A revolution that is drilled or bored.
      /// The chains are edges of a flat face, which is on their left as seen from `direction`, its
      /// normal.
      chamfer,
      fillet  ///< Likewise.
    };

    std::string name;  ///< Such as `pocket2`.
    Kind kind;
    bool adds;  ///< Else it cuts.
    std::vector<Chain> chains;
    Vector origin, direction;
    double size;  ///< The width of a chamfer, the radius of a fillet, or the degrees of a part of a
                  ///< turn.
  };

  std::vector<Feature> features;
};

/// @}

}  // namespace CGAL::Solid_reconstruction
