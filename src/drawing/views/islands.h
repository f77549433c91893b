// SPDX-License-Identifier: GPL-3.0-or-later
// The lines of a part that hang together.
#pragma once

#include "drawing/Drawing.h"

namespace CGAL::Solid_reconstruction::internal::drawing {

struct Island {
  Box box;
  std::vector<std::size_t> marks;
  std::vector<Break> breaks = {};  // In their order.
};

// Which lines with a loose end belong to an island. Those of dimensions do not, but an outline that
// has a gap is made of them.
enum class Loose_lines : std::uint8_t { none, level, all };

class Island_finder {
public:
  explicit Island_finder(const Sheet& sheet);

  // The largest first.
  std::vector<Island> islands(Loose_lines loose) const;

private:
  std::vector<bool> without_loose_lines(Loose_lines loose) const;

  const Sheet& sheet_;
  std::vector<bool> is_line_;
  std::vector<std::vector<std::size_t>> touched_;  // By each end of each mark.
};

// Those that are within no other, with the boxes of any that overlap much made one.
std::vector<Island> outermost(std::vector<Island> islands, const Gauge& gauge);

// Whether lines run along all four sides of its box.
bool is_rectangular(const Island& island, const Sheet& sheet);

}  // namespace CGAL::Solid_reconstruction::internal::drawing
