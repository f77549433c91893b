// SPDX-License-Identifier: GPL-3.0-or-later
#include "complex/pruning.h"

namespace CGAL::Solid_reconstruction::internal {

Lists<Edge, Face> faces_at_edges(const Face_complex& complex) {
  return {complex.skeleton.edges.size(), [&](auto add) {
            for (const Face face : complex.faces.ids()) {
              for (const Dart dart : complex.faces[face].border) add(edge_of(dart), face);
            }
          }};
}

std::vector<Piercing> drop_loose_faces(Face_complex& complex, std::vector<Piercing> piercings) {
  const Lists<Edge, Face> faces_at = faces_at_edges(complex);
  Table<Edge, std::size_t> left(faces_at.size());
  std::vector<Edge> loose;
  for (const Edge edge : left.ids()) {
    left[edge] = faces_at[edge].size();
    if (left[edge] == 1) loose.push_back(edge);
  }
  Table<Face, bool> is_dropped(complex.faces.size(), false);
  while (!loose.empty()) {
    const Edge edge = loose.back();
    loose.pop_back();
    for (const Face face : faces_at[edge]) {
      if (is_dropped[face]) continue;
      is_dropped[face] = true;
      for (const Dart dart : complex.faces[face].border) {
        if (--left[edge_of(dart)] == 1) loose.push_back(edge_of(dart));
      }
    }
  }
  const Table<Face, Face> renumbered = remove_faces(complex, is_dropped);
  for (Piercing& piercing : piercings) piercing.face = renumbered[piercing.face];
  erase_where(piercings,
              [&](const Piercing& p) { return p.face == none<Face> || left[p.edge] == 0; });
  return piercings;
}

Table<Face, bool> find_forced_faces(const Face_complex& complex) {
  const Lists<Edge, Face> faces_at = faces_at_edges(complex);
  Table<Face, bool> is_forced(complex.faces.size(), false);
  for (const Edge edge : faces_at.ids()) {
    if (faces_at[edge].size() != 2 || !needs_faces(complex.skeleton.edges[edge].role)) continue;
    for (const Face face : faces_at[edge]) is_forced[face] = true;
  }
  return is_forced;
}

std::vector<Crossing> drop_faces_crossing(Face_complex& complex, const Table<Face, bool>& is_forced,
                                          std::vector<Crossing> crossings) {
  Table<Face, bool> is_dropped(complex.faces.size(), false);
  for (const Crossing& crossing : crossings) {
    if (is_forced[crossing.faces[0]]) is_dropped[crossing.faces[1]] = true;
    if (is_forced[crossing.faces[1]]) is_dropped[crossing.faces[0]] = true;
  }
  const Table<Face, Face> renumbered = remove_faces(complex, is_dropped);
  for (Crossing& crossing : crossings)
    crossing.faces = {renumbered[crossing.faces[0]], renumbered[crossing.faces[1]]};
  erase_where(crossings, [](const Crossing& c) {
    return c.faces[0] == none<Face> || c.faces[1] == none<Face>;
  });
  return crossings;
}

}  // namespace CGAL::Solid_reconstruction::internal
