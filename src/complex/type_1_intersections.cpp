// SPDX-License-Identifier: GPL-3.0-or-later
#include "complex/type_1_intersections.h"

#include "geometry/Simplex_tree.h"

#include <algorithm>
#include <tuple>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// A vertex within a face, or an edge through it.
struct Contact {
  Face face;
  Vertex vertex;
  Edge edge;

  friend bool operator<(const Contact& a, const Contact& b) {
    return std::tie(a.face, a.vertex, a.edge) < std::tie(b.face, b.vertex, b.edge);
  }
  friend bool operator==(const Contact& a, const Contact& b) { return !(a < b) && !(b < a); }
};

// No edge meets the border of a face but at a vertex, and each such vertex is a corner of the
// triangles that hold it. So whatever else meets a closed triangle meets the interior of the face.
// Returns whether the face is ruled out.
bool find_contacts(const Face_complex& complex, const Segment_tree& tree, Face face,
                   const Triangle& triangle, std::vector<Contact>& contacts) {
  const Skeleton& skeleton = complex.skeleton;
  const Point_set& points = skeleton.points;
  const Plane& plane = complex.planes[complex.faces[face].plane];
  Probe probe(points, triangle);
  Edge fatal = none<Edge>;
  tree.search(probe, [&](std::size_t e) {
    const auto edge = to_id<Edge>(e);
    const Segment ends = skeleton.edges[edge].ends;
    const bool is_attached = probe.has_vertex(ends[0]) || probe.has_vertex(ends[1]);
    Sign product = POSITIVE;
    for (const Vertex v : ends) {
      const bool may_touch = !probe.has_vertex(v) && probe.box().contains(points.approximate(v));
      if (!may_touch && (is_attached || product == ZERO)) continue;
      const Sign sign = side(points, plane, v);
      product = product * sign;
      if (sign == ZERO && may_touch && is_within(points, plane.axis, triangle, v))
        contacts.push_back({face, v, none<Edge>});
    }
    if (is_attached || product != NEGATIVE || !line_meets(points, ends, triangle)) return;
    contacts.push_back({face, none<Vertex>, edge});
    if (rules_out(skeleton, edge)) {
      fatal = edge;
      probe.end_search();
    }
  });
  return fatal != none<Edge>;
}

// An edge from within a face that stays in its plane stays in the face.
void attach(const Face_complex& complex, Virtual_face& face, const std::vector<Vertex>& vertices) {
  const Skeleton& skeleton = complex.skeleton;
  for (const Vertex v : vertices) {
    const std::size_t before = face.border.size();
    for (const Dart dart : skeleton.darts_from[v]) {
      if (side(skeleton.points, complex.planes[face.plane], skeleton.target(dart)) != ZERO)
        continue;
      face.border.insert(face.border.end(), {dart, reverse(dart)});
    }
    if (face.border.size() == before) face.touches.push_back(v);
  }
  sort_unique(face.border);
  triangulate(complex, face);
}

}  // namespace

std::vector<Piercing> find_type_1_intersections(Face_complex& complex, Monitor& monitor) {
  const Segment_tree tree(complex.skeleton.points, complex.skeleton.segments(), monitor);
  // A face with thousands of holes is shared among threads in batches of triangles.
  constexpr std::size_t batch_size = 64;
  std::vector<std::pair<Face, std::uint32_t>> batches;
  for (const Face face : complex.faces.ids()) {
    for (std::uint32_t first = 0; first < complex.faces[face].triangles.size(); first += batch_size)
      batches.emplace_back(face, first);
  }
  std::vector<Contact> contacts =
      monitor.collect<Contact>(batches.size(), [&](std::size_t i, std::vector<Contact>& found) {
        const auto [face, first] = batches[i];
        const Triangles& triangles = complex.faces[face].triangles;
        for (std::size_t t = first; t < std::min(triangles.size(), first + batch_size); ++t) {
          if (find_contacts(complex, tree, face, triangles[t], found)) break;
        }
      });
  sort_unique(contacts);

  std::vector<Piercing> piercings;
  std::vector<std::pair<Face, std::vector<Vertex>>> touched;
  for_each_run(
      contacts, [](const Contact& a, const Contact& b) { return a.face == b.face; },
      [&](Span<Contact> run) {
        const Contact* fatal = std::find_if(run.begin(), run.end(), [&](const Contact& contact) {
          return contact.edge != none<Edge> && rules_out(complex.skeleton, contact.edge);
        });
        if (fatal != run.end()) {
          piercings.push_back({fatal->face, fatal->edge});
          return;
        }
        if (run[0].edge == none<Edge>) touched.emplace_back(run[0].face, std::vector<Vertex>());
        for (const Contact& contact : run) {
          if (contact.edge == none<Edge>) {
            touched.back().second.push_back(contact.vertex);
          } else {
            piercings.push_back({contact.face, contact.edge});
          }
        }
      });
  monitor.for_each(touched.size(), [&](std::size_t i) {
    attach(complex, complex.faces[touched[i].first], touched[i].second);
  });
  return piercings;
}

std::vector<Piercing> drop_pierced_faces(Face_complex& complex, std::vector<Piercing> piercings) {
  Table<Face, bool> is_dropped(complex.faces.size(), false);
  for (const Piercing& piercing : piercings) {
    if (rules_out(complex.skeleton, piercing.edge)) is_dropped[piercing.face] = true;
  }
  const Table<Face, Face> renumbered = remove_faces(complex, is_dropped);
  for (Piercing& piercing : piercings) piercing.face = renumbered[piercing.face];
  erase_where(piercings, [](const Piercing& piercing) { return piercing.face == none<Face>; });
  return piercings;
}

}  // namespace CGAL::Solid_reconstruction::internal
