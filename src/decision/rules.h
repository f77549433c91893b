// SPDX-License-Identifier: GPL-3.0-or-later
// What a solid must be like around an edge and a vertex. `active(face)` says whether a face is on
// its boundary.
#pragma once

#include "complex/Cell_complex.h"
#include "support/Disjoint_sets.h"

#include <boost/container/small_vector.hpp>

#include <algorithm>

namespace CGAL::Solid_reconstruction::internal {

using Few_faces = boost::container::small_vector<Face, 8>;

// The boundary around an edge.
struct Ring_state {
  std::size_t active = 0;  // The number of wings.
  bool is_crease = false;  // They lie in more than one plane.
};

template <class Active>
Ring_state ring_state(const Cell_complex& complex, Edge edge, Active active) {
  Ring_state state;
  Plane_id plane = none<Plane_id>;
  for (const Wing wing : complex.rings[edge]) {
    if (!active(complex.face(wing))) continue;
    if (state.active++ == 0) plane = complex.plane(wing);
    state.is_crease = state.is_crease || complex.plane(wing) != plane;
  }
  return state;
}

// The paper's two conditions, and the one for edges that may be flat.
inline bool allows(Role role, Ring_state state) {
  switch (role) {
    case Role::certain:
      return state.is_crease;
    case Role::on_surface:
      return state.active > 0;
    case Role::cutting:
      return !state.is_crease;
    case Role::optional:
      break;
  }
  return true;
}

// Three active faces at the edge if it has that many, else nothing.
template <class Active>
Few_faces contact_at(const Cell_complex& complex, Edge edge, Active active) {
  Few_faces faces;
  for (const Wing wing : complex.rings[edge]) {
    if (active(complex.face(wing))) faces.push_back(complex.face(wing));
    if (faces.size() == 3) return faces;
  }
  return {};
}

// If the boundary passes through a vertex more than once: the faces of one sheet, and one face of
// another. Else nothing. No edge at the vertex may have a contact.
template <class Active>
Few_faces contact_at(const Cell_complex& complex, Vertex v, Active active) {
  boost::container::small_vector<Wing, 16> wings;  // The two at an edge follow one another.
  for (const Dart dart : complex.darts_from[v]) {
    for (const Wing wing : complex.rings[edge_of(dart)]) {
      if (active(complex.face(wing))) wings.push_back(wing);
    }
  }
  Few_faces faces;
  boost::container::small_vector<Wing, 16> sheet;
  if (!wings.empty()) {
    Wing wing = wings[0];
    do {
      const Cell_complex::Wing_data& data = complex.wings[wing];
      const bool departs = complex.ends[edge_of(data.dart)][is_forward(data.dart) ? 0 : 1] == v;
      const Wing across = departs ? data.previous : data.next;
      faces.push_back(data.face);
      sheet.insert(sheet.end(), {wing, across});
      const Span<const Wing> ring = complex.rings[edge_of(complex.wings[across].dart)];
      wing = *std::find_if(ring.begin(), ring.end(),
                           [&](Wing w) { return w != across && active(complex.face(w)); });
    } while (wing != wings[0]);
  }
  if (sheet.size() < wings.size()) {
    std::sort(sheet.begin(), sheet.end());
    faces.push_back(complex.face(*std::find_if(wings.begin(), wings.end(), [&](Wing w) {
      return !std::binary_search(sheet.begin(), sheet.end(), w);
    })));
    return faces;
  }
  for (const Face face : complex.touched_faces[v]) {
    if (!active(face)) continue;
    faces.push_back(face);
    if (faces.size() > 1) return faces;
  }
  return {};
}

// The selected blocks that hang together by faces.
inline Disjoint_sets<Block> find_bodies(const Cell_complex& complex, const Selection& selection) {
  Disjoint_sets<Block> bodies(complex.number_of_blocks);
  for (const auto& [front, back] : complex.sides) {
    if (selection[front] && selection[back]) bodies.unite(front, back);
  }
  return bodies;
}

// Where the boundary of a selection is not a manifold: an edge, else a vertex, else neither.
struct Contact_place {
  Edge edge = none<Edge>;
  Vertex vertex = none<Vertex>;

  explicit operator bool() const { return edge != none<Edge> || vertex != none<Vertex>; }
};

inline Contact_place find_contact(const Cell_complex& complex, const Selection& selection) {
  const auto active = [&](Face face) { return is_active(complex, selection, face); };
  for (const Edge edge : complex.rings.ids()) {
    if (complex.rings[edge].size() > 2 && !contact_at(complex, edge, active).empty())
      return {edge, none<Vertex>};
  }
  for (const Vertex v : complex.darts_from.ids()) {
    if (!contact_at(complex, v, active).empty()) return {none<Edge>, v};
  }
  return {};
}

}  // namespace CGAL::Solid_reconstruction::internal
