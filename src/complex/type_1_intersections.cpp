// SPDX-License-Identifier: GPL-3.0-or-later
#include "complex/type_1_intersections.h"

#include "complex/contacts.h"
#include "complex/near_misses.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// An edge from within a face that stays in its plane stays in the face.
void attach(Face_complex& complex, Span<Contact> contacts, std::vector<Piercing>& piercings) {
  const Skeleton& skeleton = complex.skeleton;
  Virtual_face& face = complex.faces[contacts[0].face];
  std::vector<Edge> bridges;
  for (const Contact& contact : contacts) {
    if (contact.vertex == none<Vertex>) continue;
    const std::size_t before = bridges.size();
    for (const Dart dart : skeleton.darts_from[contact.vertex]) {
      if (side(skeleton.points, complex.planes[face.plane], skeleton.target(dart)) == ZERO)
        bridges.push_back(edge_of(dart));
    }
    if (bridges.size() == before) face.touches.push_back(contact.vertex);
  }
  sort_unique(bridges);
  if (!skeleton.points.is_exact() && would_divide(skeleton, face, bridges))
    return piercings.push_back({contacts[0].face, bridges[0], true});
  for (const Edge edge : bridges)
    face.border.insert(face.border.end(), {forward(edge), backward(edge)});
  std::sort(face.border.begin(), face.border.end());
  triangulate(complex, face);
}

void resolve(Face_complex& complex, Span<Contact> contacts, std::vector<Piercing>& piercings) {
  const Contact* fatal =
      std::find_if(contacts.begin(), contacts.end(), [&](const Contact& contact) {
        return contact.edge != none<Edge> && needs_faces(complex.skeleton.edges[contact.edge].role);
      });
  if (fatal != contacts.end()) return piercings.push_back({fatal->face, fatal->edge, true});
  for (const Contact& contact : contacts) {
    if (contact.edge != none<Edge>) piercings.push_back({contact.face, contact.edge, false});
  }
  if (contacts[0].vertex != none<Vertex>) attach(complex, contacts, piercings);
}

}  // namespace

std::vector<Piercing> find_type_1_intersections(Face_complex& complex, Monitor& monitor) {
  std::vector<Contact> contacts = find_contacts(complex, monitor);
  complex.skeleton.cached_tree.reset();
  std::vector<Span<Contact>> by_face;
  for_each_run(
      contacts, [](const Contact& a, const Contact& b) { return a.face == b.face; },
      [&](Span<Contact> run) { by_face.push_back(run); });
  return monitor.collect<Piercing>(by_face.size(),
                                   [&](std::size_t i, std::vector<Piercing>& piercings) {
                                     resolve(complex, by_face[i], piercings);
                                   });
}

std::vector<Piercing> drop_pierced_faces(Face_complex& complex, std::vector<Piercing> piercings) {
  Table<Face, bool> is_dropped(complex.faces.size(), false);
  for (const Piercing& piercing : piercings) {
    if (piercing.rules_out) is_dropped[piercing.face] = true;
  }
  const Table<Face, Face> renumbered = remove_faces(complex, is_dropped);
  for (Piercing& piercing : piercings) piercing.face = renumbered[piercing.face];
  erase_where(piercings, [](const Piercing& piercing) { return piercing.face == none<Face>; });
  return piercings;
}

}  // namespace CGAL::Solid_reconstruction::internal
