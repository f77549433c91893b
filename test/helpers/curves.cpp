// SPDX-License-Identifier: GPL-3.0-or-later
#include "helpers/curves.h"

#include <algorithm>
#include <set>

namespace CGAL::Solid_reconstruction::test {

Wire_frame circle(const Point& centre, const Rational& radius) {
  Wire_frame wire_frame;
  wire_frame.curves.push_back({Arc{centre, {radius, 0, 0}, {0, radius, 0}}});
  return wire_frame;
}

Wire_frame outline_at(const Rounded_outline& outline, const Rational& z) {
  Wire_frame wire_frame;
  for (std::size_t i = 0; i < outline.size(); ++i) {
    const auto& [x, y, quarters] = outline[i];
    const Outline_corner& next = outline[(i + 1) % outline.size()];
    if (quarters == 0) {
      wire_frame.add_edge({x, y, z}, {next.x, next.y, z});
      continue;
    }
    const int rise = quarters == 2 ? 0 : quarters;
    const Point centre{(x + next.x - rise * (next.y - y)) / 2,
                       (y + next.y + rise * (next.x - x)) / 2, z};
    const int sense = quarters < 0 ? -1 : 1;
    wire_frame.curves.push_back({Arc{centre,
                                     {x - centre.x, y - centre.y, 0},
                                     {sense * (centre.y - y), sense * (x - centre.x), 0},
                                     0,
                                     std::abs(quarters) * pi / 2}});
  }
  return wire_frame;
}

Wire_frame extruded(const Rounded_outline& outline, const Rational& height,
                    bool has_tangent_lines) {
  Wire_frame wire_frame = outline_at(outline, 0) + outline_at(outline, height);
  const Outline_corner* before = &outline.back();
  for (const Outline_corner& corner : outline) {
    if (has_tangent_lines || (corner.quarters == 0 && before->quarters == 0))
      wire_frame.add_edge({corner.x, corner.y, 0}, {corner.x, corner.y, height});
    before = &corner;
  }
  return wire_frame;
}

Wire_frame union_of(const std::vector<std::array<int, 6>>& boxes) {
  using Cell = std::array<int, 3>;
  std::set<Cell> cells;
  for (const std::array<int, 6>& box : boxes) {
    for (int x = box[0]; x < box[3]; ++x) {
      for (int y = box[1]; y < box[4]; ++y) {
        for (int z = box[2]; z < box[5]; ++z) cells.insert({x, y, z});
      }
    }
  }
  Wire_frame wire_frame;
  for (const Cell& cell : cells) {
    for (std::size_t edge = 0; edge < 12; ++edge) {
      const std::size_t u = (edge / 4 + 1) % 3;
      const std::size_t v = (edge / 4 + 2) % 3;
      Cell from = cell;
      from[u] += static_cast<int>(edge % 2);
      from[v] += static_cast<int>(edge / 2 % 2);
      std::size_t filled = 0;
      for (int around = 0; around < 4; ++around) {
        Cell other = from;
        other[u] -= around % 2;
        other[v] -= around / 2;
        filled += cells.count(other);
      }
      Cell to = from;
      ++to[edge / 4];
      if (filled % 2 == 1) wire_frame.add_edge({from[0], from[1], from[2]}, {to[0], to[1], to[2]});
    }
  }
  return wire_frame;
}

}  // namespace CGAL::Solid_reconstruction::test
