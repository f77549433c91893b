// SPDX-License-Identifier: GPL-3.0-or-later
// The lines that a number or a note can belong to, before any text is read.
#pragma once

#include "drawing/dimensions/terminators.h"

namespace CGAL::Solid_reconstruction::internal::drawing {

struct Carrier {
  // A leader has one terminator, and is a radius if it points at an arc.
  enum class Kind : std::uint8_t { linear, angular, leader };

  Kind kind;
  std::vector<std::size_t> terminators;
  std::array<Place, 2> tips;
  std::vector<std::array<Place, 2>> lines = {};  // Beside which its text may stand.
  bool is_inside = false;                        // Its arrowheads point away from one another.
  double open = 0;              // How much of the way between its tips has no line.
  std::vector<Path> arcs = {};  // At which it points, the nearest first.
  bool is_radial = false;       // It runs through the centre of the first.
  double degrees = 0;
};

// Two terminators in line make a carrier, and each by itself makes one too.
std::vector<Carrier> carriers_of(const std::vector<Terminator>& terminators, const Sheet& sheet);

// How badly the label stands for the carrier, in heights of its text. Nothing if it is too far.
std::optional<double> misplacement(const Label& label, const Carrier& carrier);

// Where the extension line through a tip begins, or the tip if it has none.
Place foot_of(const Terminator& terminator, const Sheet& sheet);

}  // namespace CGAL::Solid_reconstruction::internal::drawing
