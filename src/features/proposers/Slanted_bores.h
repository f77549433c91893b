// SPDX-License-Identifier: GPL-3.0-or-later
// Holes whose axes slant in the plane of one view, which shows their flanks as two parallel lines.
#pragma once

#include "features/rays/Carving.h"

namespace CGAL::Solid_reconstruction::internal::features {

class Slanted_bores {
public:
  explicit Slanted_bores(Carving& carving);

  // Returns whether it has changed anything.
  bool improve();

private:
  // In the plane of their view.
  struct Flanks {
    const Projection* projection;
    Line_segment axis;  // As far as either is drawn.
    double radius;
  };

  std::vector<Flanks> flanks_in(const Projection& projection) const;
  std::vector<double> heights_of(const Flanks& flanks) const;
  void add_moves(const Flanks& flanks);

  Carving& carving_;
  const Evidence& evidence_;
  std::vector<std::vector<Move>> moves_;  // For each hole.
};

}  // namespace CGAL::Solid_reconstruction::internal::features
