// SPDX-License-Identifier: GPL-3.0-or-later
// A pictorial view, such as an isometric one. Its direction and its scale are found from the solid.
#pragma once

#include "verify/lines.h"
#include "verify/poses.h"

#include <deque>

namespace CGAL::Solid_reconstruction::internal::verify {

class Pictorial {
public:
  // The drawing and the subject must outlive it.
  Pictorial(const drawing::Drawing& drawing, const drawing::Placed_view& placed,
            const Subject& subject, const Pose& pose);

  // Of the solid, or of its mirror image if `hand` is -1. Nothing unless that has the outline of
  // the figure, and most of its lines. It holds as long as this does.
  std::optional<Seen_view> see(double hand);

private:
  struct Placing {
    Sight sight;
    double scale;
    std::size_t misses;
  };

  void offer(Sight sight);

  const drawing::Drawing& drawing_;
  drawing::Placed_view placed_;
  const Subject& subject_;
  const Pose& pose_;
  Places probes_;                  // On its lines, from its middle.
  std::vector<Placing> placings_;  // The best first.
  std::deque<Drawn_lines> scaled_;
};

}  // namespace CGAL::Solid_reconstruction::internal::verify
