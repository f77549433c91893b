// SPDX-License-Identifier: GPL-3.0-or-later
#include "complex/virtual_faces.h"

#include "complex/arrangement.h"
#include "complex/near_misses.h"
#include "geometry/loops.h"

#include <algorithm>
#include <optional>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// The face of a plane whose graph is one cycle, as most are. It needs no arrangement.
std::optional<Virtual_face> single_cycle(const Skeleton& skeleton, Axis dropped,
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
  Virtual_face face;
  boost::container::small_vector<Vertex, 8> loop;
  Dart dart = forward(edges[0]);
  do {
    face.border.push_back(dart);
    loop.push_back(skeleton.source(dart));
    const auto way =
        std::lower_bound(ways.begin(), ways.end(), Way(skeleton.target(dart), Dart{0}));
    dart = way[way->second == reverse(dart) ? 1 : 0].second;
  } while (dart != face.border[0]);
  if (face.border.size() != edges.size()) return std::nullopt;
  if (sense_of(skeleton.points, dropped, loop) == NEGATIVE) {
    for (Dart& each : face.border) each = reverse(each);
  }
  std::sort(face.border.begin(), face.border.end());
  return face;
}

}  // namespace

void find_virtual_faces(Face_complex& complex, const Planar_graphs& graphs, Monitor& monitor) {
  complex.planes = graphs.planes;
  const auto faces_in_plane = [&](std::size_t i, std::vector<Virtual_face>& faces) {
    const auto plane = to_id<Plane_id>(i);
    const Axis axis = graphs.planes[plane].axis;
    const auto add = [&](Virtual_face& face) {
      face.plane = plane;
      triangulate(complex, face);
      faces.push_back(std::move(face));
    };
    if (std::optional<Virtual_face> face =
            single_cycle(complex.skeleton, axis, graphs.edges[plane])) {
      add(*face);
      return;
    }
    for (Virtual_face& face : regions_of(complex.skeleton, axis, graphs.edges[plane], {}))
      add(face);
  };
  complex.faces = Table<Face, Virtual_face>(
      monitor.collect<Virtual_face>(graphs.planes.size(), faces_in_plane));
  if (!complex.skeleton.points.is_exact()) drop_repeated_faces(complex);
}

}  // namespace CGAL::Solid_reconstruction::internal
