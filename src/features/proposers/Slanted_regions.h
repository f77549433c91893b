// SPDX-License-Identifier: GPL-3.0-or-later
// Each closed figure of an auxiliary view may be a hole or a pocket in a slanted face. Its floor is
// a line across that direction in the view that has the face edge on, or is given by a note.
#pragma once

#include "features/rays/Carving.h"

namespace CGAL::Solid_reconstruction::internal::features {

class Slanted_regions {
public:
  explicit Slanted_regions(Carving& carving);

  // Returns whether it has changed anything.
  bool improve() { return carving_.make_best_of_each(moves_); }

private:
  void add_moves(const Feature& shape);

  Carving& carving_;
  const Evidence& evidence_;
  std::vector<std::vector<Move>> moves_;  // For each figure.
};

}  // namespace CGAL::Solid_reconstruction::internal::features
