// SPDX-License-Identifier: GPL-3.0-or-later
// The plates that bends join to a first one, laid side by side.
#pragma once

#include "sheet_metal/Plate_graph.h"
#include "sheet_metal/Sheet_fault.h"

#include <unordered_set>

namespace CGAL::Solid_reconstruction::internal {

struct Blank {
  // A plate, or the strip of material that a sharp bend takes.
  struct Piece {
    const Plate* plate;
    Motion motion;
    Region region = {};  // In its own coordinates, as are the seams and the line of the bend.
    std::vector<std::array<Place, 2>> seams = {};  // With the piece on their left.
    std::vector<std::size_t> neighbours = {};
    std::optional<Flat_pattern::Bend> bend = {};
    bool is_sharp = false;   // It is a sharp bend, or a flange at one.
    bool is_repeat = false;  // An earlier piece has its upper skin, with another lower one.
  };

  Blank(const Stock& stock, const Plate_graph& graph, Monitor& monitor);

  bool is_skin(Face face) const { return skins.count(face) != 0; }

  std::vector<Piece> pieces;
  std::unordered_set<Face> skins;
  std::vector<Face> slivers;  // The skins of plates that are left out, as they have no width.
  std::unordered_set<Corner> formed_joints;  // The sides at which joints that are no bends begin.

  // The border of the upper skin; at sharp bends, of where there are both. Each loop is end to end.
  std::vector<Region> loops;
  std::vector<Sheet_fault> faults;
};

// Somewhere on each of two pieces that would need the same material.
std::optional<std::array<Place, 2>> find_overlap(const Stock& stock, const Blank& blank,
                                                 Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
