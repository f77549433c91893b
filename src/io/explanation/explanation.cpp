// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/explanation/explanation.h"

#include "support/Diagnostic_kind.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction::internal {

Rational Explanation::mark_size() const {
  Rational extent = 0;
  for (const Wire_frame::Edge& edge : wire_frame.edges) {
    const Point& first = wire_frame.vertices[wire_frame.edges[0].source];
    const Point& p = wire_frame.vertices[edge.target];
    extent =
        std::max<Rational>(extent, abs(p.x - first.x) + abs(p.y - first.y) + abs(p.z - first.z));
  }
  Rational size = 1;
  if (extent == 0) return size;
  while (size * 500 < extent) size *= 10;
  while (size * 50 > extent) size /= 10;
  return size * (size * 250 <= extent ? 5 : size * 100 <= extent ? 2 : 1);
}

std::vector<Point> Explanation::spots(const Diagnostic& diagnostic) {
  if (kind_of(diagnostic) == Diagnostic_kind::open_vertex) return diagnostic.at;
  std::vector<Point> spots = diagnostic.at;
  for (const auto& [a, b] : diagnostic.edges) {
    for (const Point& shown : {a, b, Point((a.x + b.x) / 2, (a.y + b.y) / 2, (a.z + b.z) / 2)}) {
      spots.erase(std::remove(spots.begin(), spots.end(), shown), spots.end());
    }
  }
  return spots;
}

}  // namespace CGAL::Solid_reconstruction::internal
