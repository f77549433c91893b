// SPDX-License-Identifier: GPL-3.0-or-later
#include "complex/cutting_edges.h"

#include "complex/arrangement.h"
#include "geometry/constructions.h"
#include "geometry/overlay.h"
#include "geometry/welding.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// The parts into which `cuts` divide a face.
void divide(const Face_complex& complex, const Virtual_face& face, std::vector<Edge> cuts,
            std::vector<Virtual_face>& parts) {
  std::vector<Vertex> cut_ends;
  for (const Edge edge : cuts) {
    for (const Vertex v : complex.skeleton.edges[edge].ends) cut_ends.push_back(v);
  }
  sort_unique(cut_ends);
  std::vector<Vertex> touches = face.touches;
  erase_where(touches,
              [&](Vertex v) { return std::binary_search(cut_ends.begin(), cut_ends.end(), v); });
  for (const Dart dart : face.border) cuts.push_back(edge_of(dart));
  sort_unique(cuts);

  for (Virtual_face& part : regions_of(complex.skeleton, complex.axis(face), cuts, touches)) {
    const bool is_hole = !face.has(part.border[0]) && face.has(reverse(part.border[0]));
    if (is_hole) continue;
    part.plane = face.plane;
    triangulate(complex, part);
    parts.push_back(std::move(part));
  }
}

}  // namespace

void cut_piercing_edges(Face_complex& complex, const std::vector<Piercing>& piercings,
                        Monitor& monitor) {
  if (piercings.empty()) return;
  Skeleton& skeleton = complex.skeleton;
  std::vector<Vector<Rational>> places;
  places.reserve(piercings.size());
  for (const Piercing& piercing : piercings) {
    monitor.check_sometimes(places.size());
    const Plane& plane = complex.planes[complex.faces[piercing.face].plane];
    places.push_back(
        piercing_point(skeleton.points, skeleton.edges[piercing.edge].ends, plane.corners));
  }
  const std::vector<Vertex> vertices = add_distinct(skeleton.points, std::move(places), monitor);
  std::vector<Cut> cuts;
  for (std::size_t i = 0; i < piercings.size(); ++i) {
    cuts.push_back({static_cast<std::uint32_t>(piercings[i].edge), vertices[i]});
    complex.faces[piercings[i].face].touches.push_back(vertices[i]);
  }

  const std::vector<Piece> pieces =
      cut_segments(skeleton.points, skeleton.segments(), std::move(cuts));
  const Lists<Edge, Edge> pieces_of(skeleton.edges.size(), [&](auto add) {
    for (std::size_t i = 0; i < pieces.size(); ++i)
      add(to_id<Edge>(pieces[i].segment), to_id<Edge>(i));
  });
  Table<Edge, Skeleton::Edge_data> edges;
  for (const Piece& piece : pieces) {
    const Skeleton::Edge_data& whole = skeleton.edges[to_id<Edge>(piece.segment)];
    edges.add({piece.ends, whole.role, whole.provenance});
  }
  skeleton.edges = std::move(edges);
  skeleton.reindex();
  monitor.for_each(complex.faces.size(), [&](std::size_t i) {
    Virtual_face& face = complex.faces[to_id<Face>(i)];
    for (const Dart dart : std::exchange(face.border, {})) {
      for (const Edge piece : pieces_of[edge_of(dart)])
        face.border.push_back(is_forward(dart) ? forward(piece) : backward(piece));
    }
    std::sort(face.border.begin(), face.border.end());
    triangulate(complex, face);
  });
}

void introduce_cutting_edges(Face_complex& complex, const std::vector<Crossing>& crossings,
                             Monitor& monitor) {
  if (crossings.empty()) return;
  Skeleton& skeleton = complex.skeleton;
  // Several faces may cross along one segment. No segment meets an edge but at its ends.
  std::vector<Segment> segments;
  segments.reserve(crossings.size());
  for (const Crossing& crossing : crossings) segments.push_back(undirected(crossing.ends));
  sort_unique(segments);
  std::vector<std::vector<Edge>> edges_of(segments.size());
  for (const Piece& piece : overlay(skeleton.points, segments, monitor)) {
    edges_of[piece.segment].push_back(skeleton.edges.add({piece.ends, Role::cutting}));
  }
  skeleton.reindex();

  Lists<Face, std::size_t> segments_in(complex.faces.size(), [&](auto add) {
    for (const Crossing& crossing : crossings) {
      const auto found =
          std::lower_bound(segments.begin(), segments.end(), undirected(crossing.ends));
      for (const Face face : crossing.faces)
        add(face, static_cast<std::size_t>(found - segments.begin()));
    }
  });
  const auto parts_of = [&](std::size_t i, std::vector<Virtual_face>& parts) {
    const auto face = to_id<Face>(i);
    std::vector<std::size_t> own(segments_in[face].begin(), segments_in[face].end());
    sort_unique(own);
    std::vector<Edge> cuts;
    for (const std::size_t s : own) cuts.insert(cuts.end(), edges_of[s].begin(), edges_of[s].end());
    if (cuts.empty()) {
      parts.push_back(complex.faces[face]);
    } else {
      divide(complex, complex.faces[face], std::move(cuts), parts);
    }
  };
  complex.faces =
      Table<Face, Virtual_face>(monitor.collect<Virtual_face>(complex.faces.size(), parts_of));
}

}  // namespace CGAL::Solid_reconstruction::internal
