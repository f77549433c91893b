// SPDX-License-Identifier: GPL-3.0-or-later
// The small pieces of ink on a page that touch no large one, which may be letters or parts of them.
#pragma once

#include "drawing/lettering/Ink.h"
#include "io/page/Page.h"

namespace CGAL::Solid_reconstruction::internal::drawing {

struct Blob {
  bool is_filled() const { return !ink.areas.empty(); }
  double size() const { return std::max(extent_of(box).at[0], extent_of(box).at[1]); }

  Ink ink;
  Box box;
  std::size_t pen;  // The style of strokes, or the colour of a fill.
  Paint_order order;
  std::vector<std::size_t> traces, fills;  // Of the page.
  bool has_free_end = false;               // It is no outline.
};

// In the order of painting.
std::vector<Blob> blobs_of(const Page& page, double millimetre);

}  // namespace CGAL::Solid_reconstruction::internal::drawing
