// SPDX-License-Identifier: GPL-3.0-or-later
// Which strokes are lines of the part. Each sheet has its own pens, so they are learned from it.
#pragma once

#include "drawing/Drawing.h"

namespace CGAL::Solid_reconstruction::internal::drawing {

// The lines of dimensions and leaders.
struct Annotation_lines {
  std::vector<std::size_t> own;  // Arrowheads, dimension lines and leaders.
  // Where dimension lines end, each with its direction and its style.
  struct Tip {
    Place at, way;
    std::size_t style;
  };
  std::vector<Tip> tips;
};

// The cone in two views that tells the projection. Its strokes become annotation.
void take_projection_symbol(Sheet& sheet);

// The border, with the title block and the tables that hang on it. The part is at the places.
void take_border(Sheet& sheet, const Places& touched);

void take_hatching(Sheet& sheet);

void assign_roles(Sheet& sheet, const Annotation_lines& lines);

// Centre marks, and the lines of dimensions within their circles.
void take_construction_lines(const Annotation_lines& lines, Sheet& sheet);

}  // namespace CGAL::Solid_reconstruction::internal::drawing
