// SPDX-License-Identifier: GPL-3.0-or-later
#include "solid/Mesh_topology.h"

#include "geometry/predicates.h"
#include "solid/validation.h"
#include "support/Disjoint_sets.h"
#include "support/Lists.h"

namespace CGAL::Solid_reconstruction::internal {

Mesh_topology::Mesh_topology(const Mesh& mesh, Findings& faults, Monitor& monitor) {
  Triangle_soup soup = soup_of(mesh, {}, 0, faults);
  const std::vector<Seam> seams = validate(soup, {}, faults, monitor);
  if (!faults.empty()) return;
  points = std::move(soup.points);
  const std::vector<Triangle>& triangles = soup.triangles;
  Disjoint_sets<std::size_t> flat(triangles.size());
  for (const Seam& seam : seams) {
    for (const auto& [a, b] : seam.mates) {
      const Triangle& plane = triangles[a];
      const auto is_in_plane = [&](Vertex v) {
        return side(points, plane[0], plane[1], plane[2], v) == ZERO;
      };
      if (!seam.is_crease || std::all_of(triangles[b].begin(), triangles[b].end(), is_in_plane))
        flat.unite(a, b);
    }
  }
  std::vector<Face> face_of(triangles.size());
  for (std::size_t t = 0; t < triangles.size(); ++t) {
    if (flat.find(t) != t) {
      face_of[t] = face_of[flat.find(t)];
      continue;
    }
    const auto [a, b, c] = triangles[t];
    const Face face = face_of[t] = planes.add(plane_through(points, a, b, c));
    faces_front.add(planes[face].corners[1] == b);
    outlines.add({planes[face].axis, {}, {}});
  }
  for (const Seam& seam : seams) {
    const Segment back{seam.ends[1], seam.ends[0]};
    for (const auto& [along, against] : seam.mates) {
      const Face a = face_of[along];
      const Face b = face_of[against];
      if (a == b) continue;
      neighbours.push_back({std::min(a, b), std::max(a, b)});
      outlines[a].border.push_back(faces_front[a] ? seam.ends : back);
      outlines[b].border.push_back(faces_front[b] ? back : seam.ends);
    }
  }
  sort_unique(neighbours);
}

}  // namespace CGAL::Solid_reconstruction::internal
