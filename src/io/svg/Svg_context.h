// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/Pen.h"
#include "io/svg/svg_clips.h"

namespace CGAL::Solid_reconstruction::internal {

// What an element takes from those around it.
struct Svg_context : Svg_canvas {
  Svg_style style;
  std::optional<Pen> named_pen;  // From the name of a layer.
  Line_role role = Line_role::edge;
  bool is_wanted = true;
  std::size_t depth = 0;
  // What could not be applied, and its line. That matters only if a stroke is drawn here.
  std::optional<std::pair<std::size_t, std::string>> obstacle;
};

}  // namespace CGAL::Solid_reconstruction::internal
