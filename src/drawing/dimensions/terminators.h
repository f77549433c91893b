// SPDX-License-Identifier: GPL-3.0-or-later
// What ends a dimension line or a leader: an arrowhead, a tick or a dot.
#pragma once

#include "drawing/Drawing.h"

namespace CGAL::Solid_reconstruction::internal::drawing {

struct Terminator {
  Place tip;
  Place way;  // Of its line. An arrowhead points that way.
  double size;
  bool is_arrow;
  std::vector<std::size_t> outline = {};  // The marks that draw it.
  std::vector<std::size_t> shafts = {};   // Those that run into it.
  std::vector<std::size_t> leader = {};   // Those, and the lines that go on from their ends.
};

// The free end of a leader that runs on from the line under a text, and has no mark there.
std::optional<Terminator> bare_end_under(const Label& label, const Sheet& sheet);

// A tick or a dot gives one for each line through it.
std::vector<Terminator> find_terminators(const Sheet& sheet);

}  // namespace CGAL::Solid_reconstruction::internal::drawing
