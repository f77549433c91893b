// SPDX-License-Identifier: GPL-3.0-or-later
// The lines and curves of a drawing, with how each is drawn.
#pragma once

#include "io/Content.h"

#include <CGAL/Solid_reconstruction/Sketch.h>

namespace CGAL::Solid_reconstruction::internal {

struct Strokes {
  std::vector<Sketch::Line> lines;
  std::vector<Drawn_curve> curves;
};

// Those that are continuous are visible, and z is dropped. What is annotation is counted as ignored
// in the content, unless it has a role. Throws `Format_error` if nothing is left.
Strokes strokes_of(Content& content);

}  // namespace CGAL::Solid_reconstruction::internal
