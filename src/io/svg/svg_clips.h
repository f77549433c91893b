// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/Clip.h"
#include "io/svg/Svg_document.h"

namespace CGAL::Solid_reconstruction::internal {

// Where an element is drawn.
struct Svg_canvas {
  Placement placement;  // From its user units to the sheet.
  Svg_measures measures;
  std::shared_ptr<const Clip> clip;
};

// These narrow the clip of the canvas, and throw `std::invalid_argument` for what cannot be
// applied.
void apply_clip_path(Svg_document& document, const Svg_style& style, Svg_canvas& canvas,
                     std::size_t depth = 0);
void clip_to_viewport(const Triple& size, Svg_canvas& canvas);

}  // namespace CGAL::Solid_reconstruction::internal
