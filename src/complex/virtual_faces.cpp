// SPDX-License-Identifier: GPL-3.0-or-later
#include "complex/virtual_faces.h"

#include "complex/arrangement.h"
#include "complex/near_misses.h"
#include "geometry/loops.h"

#include <algorithm>
#include <optional>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// The regions within the cycles of a graph that has nothing else, ordered as `regions_of()` does.
std::optional<std::vector<Virtual_face>> cycles_of(const Skeleton& skeleton, Axis dropped,
                                                   Span<const Edge> edges) {
  using Way = std::pair<Vertex, Dart>;
  boost::container::small_vector<Way, 16> ways;
  for (const Edge edge : edges) {
    for (const Dart dart : {forward(edge), backward(edge)})
      ways.emplace_back(skeleton.source(dart), dart);
  }
  std::sort(ways.begin(), ways.end());
  for (std::size_t i = 0; i < ways.size(); i += 2) {
    if (ways[i].first != ways[i + 1].first || (i > 0 && ways[i].first == ways[i - 1].first))
      return std::nullopt;
  }
  std::vector<Virtual_face> faces;
  boost::container::small_vector<bool, 8> is_passed(edges.size(), false);  // For each vertex.
  for (std::size_t start = 0; start < is_passed.size(); ++start) {
    if (is_passed[start]) continue;
    Virtual_face& face = faces.emplace_back();
    boost::container::small_vector<Vertex, 8> loop;
    Dart dart = ways[2 * start].second;
    do {
      face.border.push_back(dart);
      loop.push_back(skeleton.source(dart));
      const auto way =
          std::lower_bound(ways.begin(), ways.end(), Way(skeleton.target(dart), Dart{0}));
      is_passed[static_cast<std::size_t>(way - ways.begin()) / 2] = true;
      dart = way[way->second == reverse(dart) ? 1 : 0].second;
    } while (dart != face.border[0]);
    if (sense_of(skeleton.points, dropped, loop) == NEGATIVE) {
      for (Dart& each : face.border) each = reverse(each);
    }
    std::sort(face.border.begin(), face.border.end());
  }
  std::sort(faces.begin(), faces.end(),
            [](const Virtual_face& a, const Virtual_face& b) { return a.border[0] < b.border[0]; });
  return faces;
}

// Whether no cycle can be within another, as their boxes are apart.
bool lie_side_by_side(const Skeleton& skeleton, Axis dropped,
                      const std::vector<Virtual_face>& faces) {
  if (faces.size() == 1) return true;
  if (!skeleton.points.is_exact()) return false;  // They might cross in projection.
  const Axis u = next(dropped);
  const Axis v = previous(dropped);
  std::vector<Box> boxes(faces.size());
  for (std::size_t i = 0; i < faces.size(); ++i) {
    for (const Dart dart : faces[i].border)
      boxes[i].add(skeleton.points.approximate(skeleton.source(dart)));
  }
  std::sort(boxes.begin(), boxes.end(),
            [&](const Box& a, const Box& b) { return a.low[u] < b.low[u]; });
  std::size_t patience = 64 * boxes.size();  // Beyond it an arrangement is quicker.
  for (auto a = boxes.begin(); a != boxes.end(); ++a) {
    for (auto b = a + 1; b != boxes.end() && b->low[u] <= a->high[u]; ++b) {
      if (--patience == 0 || (b->low[v] <= a->high[v] && a->low[v] <= b->high[v])) return false;
    }
  }
  return true;
}

// Most planes have one cycle, or a few apart, and need no arrangement.
std::vector<Virtual_face> faces_of(const Skeleton& skeleton, Axis dropped, Span<const Edge> edges) {
  std::optional<std::vector<Virtual_face>> faces = cycles_of(skeleton, dropped, edges);
  if (faces && lie_side_by_side(skeleton, dropped, *faces)) return std::move(*faces);
  return regions_of(skeleton, dropped, edges, {});
}

}  // namespace

void find_virtual_faces(Face_complex& complex, const Planar_graphs& graphs, Monitor& monitor) {
  complex.planes = graphs.planes;
  const auto faces_in_plane = [&](std::size_t i, std::vector<Virtual_face>& faces) {
    const auto plane = to_id<Plane_id>(i);
    const Axis axis = graphs.planes[plane].axis;
    for (Virtual_face& face : faces_of(complex.skeleton, axis, graphs.edges[plane])) {
      face.plane = plane;
      triangulate(complex, face);
      faces.push_back(std::move(face));
    }
  };
  complex.faces = Table<Face, Virtual_face>(
      monitor.collect<Virtual_face>(graphs.planes.size(), faces_in_plane));
  if (!complex.skeleton.points.is_exact()) drop_repeated_faces(complex);
}

}  // namespace CGAL::Solid_reconstruction::internal
