// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "drawing/Drawing.h"

#include <CGAL/Solid_reconstruction/Views.h>

namespace CGAL::Solid_reconstruction::internal {

// The annotated drawing from which some views were taken.
struct Given_drawing {
  drawing::Drawing drawing;
  std::optional<Rational> thickness;  // The user's.
  std::size_t fingerprint = 0;  // Of the views as they were read.
};

std::size_t fingerprint_of(const Views& views);

// Null if there is none, or the views are no longer those that were read.
const Given_drawing* given_drawing_of(const Views& views);

}  // namespace CGAL::Solid_reconstruction::internal
