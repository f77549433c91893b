// SPDX-License-Identifier: GPL-3.0-or-later
#include "complex/type_1_intersections.h"

#include "complex/contacts.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction::internal {
namespace {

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
  std::vector<Contact> contacts = find_contacts(complex, monitor);
  complex.skeleton.cached_tree.reset();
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
