// SPDX-License-Identifier: GPL-3.0-or-later
#include "geometry/loops.h"

#include "geometry/Projected_point.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction::internal {

Sign sense_of(const Point_set& points, Axis dropped, Span<const Vertex> loop) {
  const Vertex* extreme = std::min_element(loop.begin(), loop.end(), [&](Vertex a, Vertex b) {
    return Compare_projected_xy()({&points, a, dropped}, {&points, b, dropped}) == SMALLER;
  });
  const auto i = static_cast<std::size_t>(extreme - loop.begin());
  return turn(points, dropped, loop[(i + loop.size() - 1) % loop.size()], loop[i],
              loop[(i + 1) % loop.size()]);
}

// Two loops of a connected region share at most one vertex and close no chain, so any walk that is
// cut where it meets itself gives the same loops.
Loops loops_of(const Point_set& points, const Outline& outline) {
  using boost::container::small_vector;
  auto border = outline.border;
  std::sort(border.begin(), border.end());
  // A vertex is known by the position of the first segment that leaves it.
  const auto first_from = [&](Vertex v) {
    const auto found =
        std::partition_point(border.begin(), border.end(), [&](Segment s) { return s[0] < v; });
    return static_cast<std::size_t>(found - border.begin());
  };
  small_vector<std::size_t, 8> used(border.size(), 0);
  small_vector<bool, 8> on_path(border.size(), false);
  small_vector<std::size_t, 8> path;
  const auto can_leave = [&](std::size_t at) {
    return at + used[at] < border.size() && border[at + used[at]][0] == border[at][0];
  };

  Loops loops;
  for (std::size_t start = 0; start < border.size(); start += used[start]) {
    for (std::size_t at = start; can_leave(at);) {
      path.push_back(at);
      on_path[at] = true;
      at = first_from(border[at + used[at]++][1]);
      if (!on_path[at]) continue;
      Loop& loop = loops.emplace_back();
      for (; on_path[at]; path.pop_back()) {
        loop.push_back(border[path.back()][0]);
        on_path[path.back()] = false;
      }
      std::reverse(loop.begin(), loop.end());
      std::rotate(loop.begin(), std::min_element(loop.begin(), loop.end()), loop.end());
    }
  }
  if (loops.size() > 1) {
    const auto outer = std::find_if(loops.begin(), loops.end(), [&](const Loop& loop) {
      return sense_of(points, outline.dropped, loop) == POSITIVE;
    });
    if (outer != loops.end()) std::rotate(loops.begin(), outer, outer + 1);
  }
  return loops;
}

}  // namespace CGAL::Solid_reconstruction::internal
