// SPDX-License-Identifier: GPL-3.0-or-later
// The circles about each axis, the notes on them, and the lines that only stand for threads.
#pragma once

#include "features/Evidence.h"

namespace CGAL::Solid_reconstruction::internal::features {

struct Hole_note {
  drawing::Note note;
  std::string text;
  std::optional<std::size_t> projection = {};  // Unless it points at no circle.
  Place centre = {};
};

// The lines of threads get the role of annotation. `millimetre` is a true one.
void add_stacks(const std::vector<Hole_note>& notes, double millimetre, Evidence& evidence);

}  // namespace CGAL::Solid_reconstruction::internal::features
