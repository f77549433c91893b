// SPDX-License-Identifier: GPL-3.0-or-later
#include "complex/Virtual_face.h"

#include "geometry/incidence.h"

#include <CGAL/assertions.h>

namespace CGAL::Solid_reconstruction::internal {

Outline outline_of(const Face_complex& complex, const Virtual_face& face, Bridges bridges) {
  Outline outline{complex.axis(face), {}, {}};
  if (bridges == Bridges::keep) outline.points = face.touches;
  outline.border.reserve(face.border.size());
  for (const Dart dart : face.border) {
    if (bridges == Bridges::keep || !face.has(reverse(dart)))
      outline.border.push_back(complex.skeleton.segment(dart));
  }
  return outline;
}

void triangulate(const Face_complex& complex, Virtual_face& face) {
  std::optional<Triangles> triangles =
      triangulate(complex.skeleton.points, outline_of(complex, face, Bridges::keep));
  CGAL_assertion(triangles || !complex.skeleton.points.is_exact());
  if (!triangles)
    throw Too_close(complex.skeleton.points.point(complex.skeleton.source(face.border[0])));
  face.triangles = std::move(*triangles);
}

Table<Face, Face> remove_faces(Face_complex& complex, const Table<Face, bool>& is_dropped) {
  Table<Face, Face> renumbered(complex.faces.size(), none<Face>);
  std::size_t kept = 0;
  for (const Face face : renumbered.ids()) {
    if (is_dropped[face]) continue;
    renumbered[face] = to_id<Face>(kept++);
    if (renumbered[face] != face) complex.faces[renumbered[face]] = std::move(complex.faces[face]);
  }
  complex.faces.resize(kept);
  return renumbered;
}

}  // namespace CGAL::Solid_reconstruction::internal
