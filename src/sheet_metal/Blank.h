// SPDX-License-Identifier: GPL-3.0-or-later
// The plates that hang together with a first one, laid side by side.
#pragma once

#include "sheet_metal/Plate.h"

#include "support/Monitor.h"

namespace CGAL::Solid_reconstruction::internal {

struct Sheet_fault {
  enum class Kind { closed, uneven };

  Kind kind;
  Face face;
  Vector<double> place;
};

struct Blank {
  // A plate, or the strip of material that a sharp bend takes.
  struct Piece {
    std::optional<Plate> plate;
    Region region;  // In its own coordinates, as are the `seams`.
    Motion motion;
    Vector<double> place;  // Somewhere on it in space.
    std::vector<std::array<Place, 2>> seams = {};
    std::vector<std::size_t> neighbours = {};
    std::optional<Flat_pattern::Bend> bend = {};  // Without its line, which is along x.
    Region rim = {};                              // The region, cut open at the seams.
  };

  Blank(const Stock& stock, Skins first, Monitor& monitor);

  double area() const;

  std::vector<Piece> pieces;
  std::vector<Sheet_fault> faults;
};

// Two pieces that would need the same material.
std::optional<std::array<std::size_t, 2>> find_overlap(const Blank& blank, double slack,
                                                       Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
