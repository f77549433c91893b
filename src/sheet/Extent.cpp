// SPDX-License-Identifier: GPL-3.0-or-later
#include "sheet/Extent.h"

#include "views/View_graph.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction::internal {
namespace {

bool overlap(const Extent& a, const Extent& b) {
  return a.low.u < b.high.u && b.low.u < a.high.u && a.low.v < b.high.v && b.low.v < a.high.v;
}

}  // namespace

void Extent::add(const Extent& other) {
  if (other.low.u < low.u) low.u = other.low.u;
  if (other.low.v < low.v) low.v = other.low.v;
  if (other.high.u > high.u) high.u = other.high.u;
  if (other.high.v > high.v) high.v = other.high.v;
}

Extent extent_of(const std::vector<Drawn_line>& lines) {
  Extent extent{lines[0].from, lines[0].from};
  for (const Drawn_line& line : lines) {
    extent.add({line.from, line.from});
    extent.add({line.to, line.to});
  }
  return extent;
}

std::vector<Drawn_point> arrange(const Views& views) {
  std::vector<Extent> extents;
  for (const View& view : views.views)
    extents.push_back(view.lines.empty() ? Extent{} : extent_of(view.lines));
  for (const Section& section : views.sections) {
    const std::vector<Drawn_line> outline = outline_of(section);
    extents.push_back(outline.empty() ? Extent{} : extent_of(outline));
  }
  Rational gap = 0;
  bool are_apart = true;
  for (std::size_t i = 0; i < extents.size(); ++i) {
    gap = std::max({gap, Rational(extents[i].width() / 4), Rational(extents[i].height() / 4)});
    for (std::size_t j = 0; j < i; ++j)
      are_apart = are_apart && !overlap(extents[i], extents[j]) &&
                  views.views[0].projection.offset != Drawn_point{};
  }
  std::vector<Drawn_point> shifts(extents.size());
  Rational right_end = 0;
  const auto is_from = [&](std::size_t i, Side side) {
    return i < views.views.size() && !views.views[i].detail &&
           views.views[i].projection.right == projection_from(side).right &&
           views.views[i].projection.up == projection_from(side).up;
  };
  for (std::size_t i = 0; i < extents.size() && !are_apart; ++i) {
    const bool goes_above = i == 1 && is_from(0, Side::front) && is_from(1, Side::top);
    shifts[i] = goes_above
                    ? Drawn_point{-extents[i].low.u, extents[0].height() + gap - extents[i].low.v}
                    : Drawn_point{right_end - extents[i].low.u, -extents[i].low.v};
    if (!goes_above) right_end += extents[i].width() + gap;
  }
  return shifts;
}

}  // namespace CGAL::Solid_reconstruction::internal
