// SPDX-License-Identifier: GPL-3.0-or-later
// What is left of a body once the skins of its blank are taken away.
#pragma once

#include "sheet_metal/Skin_borders.h"

namespace CGAL::Solid_reconstruction::internal {

// Faces that hang together without the skins: the walls of a hole or of the outline, or one side
// of a formed feature.
struct Inset {
  std::vector<Face> faces;
  std::array<Region, 2> borders;          // Those of each skin that it touches.
  std::vector<std::size_t> loops;         // Those of the blank that it touches.
  std::optional<Sheet_fault> fault = {};  // Why it is no mere cut.
  Skin_borders::Slant slant = {};         // The farthest that its walls leave the borders.
  bool is_enclosed = true;                // The blank is all round it.

  bool touches_both_skins() const { return !borders[0].empty() && !borders[1].empty(); }
};

std::vector<Inset> find_insets(const Stock& stock, const Sheet_faces::Part& part,
                               const Blank& blank, const Skin_borders& borders, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
