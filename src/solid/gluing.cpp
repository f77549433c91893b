// SPDX-License-Identifier: GPL-3.0-or-later
#include "solid/gluing.h"

#include "geometry/overlay.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction::internal {

Table<Corner, Glued_side> glue(const Point_set& points, const Polygons& polygons) {
  struct Spoke {
    std::uint64_t edge;
    Corner corner;
    Half_plane half_plane;
  };
  Table<Corner, Glued_side> sides;
  std::vector<Spoke> spokes;
  for (const Polygon polygon : polygons.loops.ids()) {
    const Span<const Vertex> loop = polygons.loops[polygon];
    const Boundary::Facet& facet = *polygons.facets[polygon];
    const std::size_t first = sides.size();
    for (std::size_t i = 0; i < loop.size(); ++i) {
      const std::size_t j = (i + 1) % loop.size();
      const Segment ends{loop[i], loop[j]};
      const Corner corner = sides.add({ends, polygon, to_id<Corner>(first + j), none<Corner>});
      const Half_plane half = polygons.is_triangle[polygon]
                                  ? Half_plane{loop[(i + 2) % 3], POSITIVE}
                                  : left_half(points, facet.plane,
                                              facet.faces_front ? ends : Segment{ends[1], ends[0]});
      spokes.push_back({key_of(ends), corner, half});
    }
  }
  std::stable_sort(spokes.begin(), spokes.end(),
                   [](const Spoke& a, const Spoke& b) { return a.edge < b.edge; });
  for_each_run(
      spokes, [](const Spoke& a, const Spoke& b) { return a.edge == b.edge; },
      [&](Span<Spoke> ring) {
        const Segment line = sides[ring[0].corner].ends;
        sort_around(points, line, ring);
        // The first side runs along the line, so the outside follows it counterclockwise. They take
        // turns; sorting them by direction keeps the mesh closed even if rounding has upset that.
        Spoke* const against = std::stable_partition(
            ring.begin(), ring.end(), [&](const Spoke& s) { return sides[s.corner].ends == line; });
        const std::size_t pairs = ring.size() / 2;
        for (std::size_t i = 0; i < pairs; ++i) {
          sides[against[i].corner].mate = ring[(i + 1) % pairs].corner;
          sides[ring[(i + 1) % pairs].corner].mate = against[i].corner;
        }
      });
  return sides;
}

}  // namespace CGAL::Solid_reconstruction::internal
