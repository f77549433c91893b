// SPDX-License-Identifier: GPL-3.0-or-later
// A flat pattern with its bend lines, as the sheet gives it.
#pragma once

#include "drawing/Part_view.h"

namespace CGAL::Solid_reconstruction::internal::drawing {

struct Blank {
  struct Bend {
    Line_segment line;  // In the view.
    double degrees;
    std::optional<double> radius;  // Inside.
    bool is_up;                    // Towards the viewer.
  };

  Part_view view;
  double thickness;
  std::vector<Bend> bends;
};

// Nothing unless some figure has notes on its bends, each at a line, and a note gives the
// thickness. The drawing must outlive it.
std::optional<Blank> blank_of(const Drawing& drawing);

// Whether no layout shows the part as it is bent.
bool is_only_view(const Blank& blank, const Drawing& drawing);

}  // namespace CGAL::Solid_reconstruction::internal::drawing
