// SPDX-License-Identifier: GPL-3.0-or-later
// The separate figures on a drawing sheet.
#pragma once

#include "geometry/stacking.h"

#include <CGAL/Solid_reconstruction/Options.h>
#include <CGAL/Solid_reconstruction/Views.h>

#include <cstddef>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

struct Extent {
  Drawn_point low, high;

  Rational width() const { return high.u - low.u; }
  Rational height() const { return high.v - low.v; }
  Rational area() const { return width() * height(); }
  bool operator==(const Extent& other) const { return low == other.low && high == other.high; }
  void add(const Extent& other);
  bool contains(const Drawn_point& point, const Rational& slack) const;
};

bool overlap(const Extent& a, const Extent& b);

// There must be a line.
Extent extent_of(const std::vector<Drawn_line>& lines);

// Which lines with a loose end belong to a figure. Those of dimensions do not, but an outline that
// has a gap is made of them.
enum class Loose_lines : std::uint8_t { none, level, all };

// Its functions throw `Stopped` when the options say so.
class Island_finder {
public:
  Island_finder(const std::vector<Drawn_line>& lines, Rational slack, const Options& options);

  // The extents of the connected figures that are within no other, those of single lines too.
  std::vector<Extent> pieces(Loose_lines loose);

  // The extents of the figures that are within no other, the largest first, at each level of a
  // sheet: as it is, as one border after another is taken away, and without a frame around each.
  std::vector<std::vector<Extent>> islands(Loose_lines loose);

private:
  // All connected ones, the largest first.
  std::vector<Extent> figures(Loose_lines loose);

  Rational slack_;
  Point_set points_;
  Monitor monitor_;
  std::vector<Stack> edges_;
};

}  // namespace CGAL::Solid_reconstruction::internal
