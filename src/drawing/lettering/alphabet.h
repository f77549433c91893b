// SPDX-License-Identifier: GPL-3.0-or-later
// The shapes of letters and signs, as single strokes.
#pragma once

#include "drawing/lettering/Ink.h"

namespace CGAL::Solid_reconstruction::internal::drawing {

struct Letter_model {
  char32_t code;
  Ink ink;  // On the base line y = 0, with capitals of height 1.
};

// A letter has a model for each way in which it is commonly drawn.
std::vector<Letter_model> alphabet();

}  // namespace CGAL::Solid_reconstruction::internal::drawing
