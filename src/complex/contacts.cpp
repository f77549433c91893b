// SPDX-License-Identifier: GPL-3.0-or-later
// Each triangle of a face looks for edges in a tree. That is slow for the long triangles between
// many holes, which pass close by the edges at the face's own vertices. So a plane with many
// triangles first looks for *strangers*: the edges that meet it elsewhere than at its vertices.
// Mostly there are few or none, and its triangles search only among those.

#include "complex/contacts.h"

#include "geometry/Simplex_tree.h"
#include "geometry/Slab.h"

#include <algorithm>
#include <memory>
#include <optional>

namespace CGAL::Solid_reconstruction::internal {
namespace {

constexpr std::size_t many_triangles = 16;
constexpr std::size_t batch_size = 128;

// Edges to search among.
struct Suspects {
  Suspects(const Skeleton& skeleton, std::vector<Edge> chosen, Monitor& monitor)
      : edges(std::move(chosen)), tree(skeleton.points, segments_of(skeleton), monitor) {}

  std::vector<Segment> segments_of(const Skeleton& skeleton) const {
    std::vector<Segment> segments;
    segments.reserve(edges.size());
    for (const Edge edge : edges) segments.push_back(skeleton.edges[edge].ends);
    return segments;
  }

  std::vector<Edge> edges;
  Segment_tree tree;
};

// Consecutive triangles of one face, the unit that threads share.
struct Batch {
  Face face;
  std::size_t first;
  std::shared_ptr<const Suspects> strangers;  // Null to search among all edges.
};

// Nothing if the plane is so sparse that the search meets far more edges than it has vertices.
std::optional<std::vector<Edge>> find_strangers(const Face_complex& complex,
                                                const Segment_tree& tree, Span<const Face> faces) {
  const Skeleton& skeleton = complex.skeleton;
  const Plane& plane = complex.planes[complex.faces[faces[0]].plane];
  std::vector<Vertex> own;
  for (const Face face : faces) {
    for (const Dart dart : complex.faces[face].border) own.push_back(skeleton.source(dart));
  }
  sort_unique(own);
  Slab slab(skeleton.points, plane.corners, own);
  std::vector<Edge> strangers;
  std::size_t patience = 64 * own.size();
  tree.search(slab, [&](std::size_t e) {
    if (patience == 0 || --patience == 0) return slab.end_search();
    Sign product = POSITIVE;
    bool has_new_vertex = false;
    for (const Vertex v : skeleton.edges[to_id<Edge>(e)].ends) {
      const Sign sign = side(skeleton.points, plane, v);
      product = product * sign;
      has_new_vertex =
          has_new_vertex || (sign == ZERO && !std::binary_search(own.begin(), own.end(), v));
    }
    if (has_new_vertex || product == NEGATIVE) strangers.push_back(to_id<Edge>(e));
  });
  return patience == 0 ? std::nullopt : std::optional(std::move(strangers));
}

void add_batches(const Face_complex& complex, const Segment_tree& tree, Span<const Face> faces,
                 std::vector<Batch>& batches) {
  std::size_t triangles = 0;
  for (const Face face : faces) triangles += complex.faces[face].triangles.size();
  std::shared_ptr<const Suspects> strangers;
  if (triangles >= many_triangles) {
    if (std::optional<std::vector<Edge>> edges = find_strangers(complex, tree, faces)) {
      if (edges->empty()) return;
      Monitor on_this_thread({}, 0);
      strangers = std::make_shared<Suspects>(complex.skeleton, std::move(*edges), on_this_thread);
    }
  }
  for (const Face face : faces) {
    for (std::size_t first = 0; first < complex.faces[face].triangles.size(); first += batch_size)
      batches.push_back({face, first, strangers});
  }
}

// No edge meets the border of a face but at a vertex, and each such vertex is a corner of the
// triangles that hold it. So whatever else meets a closed triangle meets the interior of the face.
// Returns whether an edge that needs faces passes through.
bool search_triangle(const Face_complex& complex, const Segment_tree& all, const Batch& batch,
                     const Triangle& triangle, std::vector<Contact>& contacts) {
  const Skeleton& skeleton = complex.skeleton;
  const Point_set& points = skeleton.points;
  const Plane& plane = complex.planes[complex.faces[batch.face].plane];
  Probe probe(points, triangle);
  bool is_ruled_out = false;
  (batch.strangers ? batch.strangers->tree : all).search(probe, [&](std::size_t i) {
    const Edge edge = batch.strangers ? batch.strangers->edges[i] : to_id<Edge>(i);
    const Segment ends = skeleton.edges[edge].ends;
    const bool is_attached = probe.has_vertex(ends[0]) || probe.has_vertex(ends[1]);
    Sign product = POSITIVE;
    for (const Vertex v : ends) {
      const bool may_touch = !probe.has_vertex(v) && probe.box().contains(points.approximate(v));
      if (!may_touch && (is_attached || product == ZERO)) continue;
      const Sign sign = side(points, plane, v);
      product = product * sign;
      if (sign == ZERO && may_touch && is_within(points, plane.axis, triangle, v))
        contacts.push_back({batch.face, v, none<Edge>});
    }
    if (is_attached || product != NEGATIVE || !line_meets(points, ends, triangle)) return;
    contacts.push_back({batch.face, none<Vertex>, edge});
    if (!needs_faces(skeleton.edges[edge].role)) return;
    is_ruled_out = true;
    probe.end_search();
  });
  return is_ruled_out;
}

}  // namespace

std::vector<Contact> find_contacts(const Face_complex& complex, Monitor& monitor) {
  const std::shared_ptr<const Segment_tree> tree = complex.skeleton.edge_tree(monitor);
  const Lists<Plane_id, Face> faces_in(complex.planes.size(), [&](auto add) {
    for (const Face face : complex.faces.ids()) add(complex.faces[face].plane, face);
  });
  const std::vector<Batch> batches =
      monitor.collect<Batch>(faces_in.size(), [&](std::size_t plane, std::vector<Batch>& found) {
        add_batches(complex, *tree, faces_in[to_id<Plane_id>(plane)], found);
      });
  std::vector<Contact> contacts =
      monitor.collect<Contact>(batches.size(), [&](std::size_t i, std::vector<Contact>& found) {
        const Batch& batch = batches[i];
        const Triangles& triangles = complex.faces[batch.face].triangles;
        for (std::size_t t = batch.first; t < std::min(triangles.size(), batch.first + batch_size);
             ++t) {
          if (search_triangle(complex, *tree, batch, triangles[t], found)) break;
        }
      });
  sort_unique(contacts);
  return contacts;
}

}  // namespace CGAL::Solid_reconstruction::internal
