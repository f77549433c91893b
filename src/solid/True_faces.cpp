// SPDX-License-Identifier: GPL-3.0-or-later
#include "solid/True_faces.h"

#include "fitting/margins.h"
#include "support/Disjoint_sets.h"

#include <map>

namespace CGAL::Solid_reconstruction::internal {

bool are_one_surface(const Facet_surfaces& facets, Face first, Face second) {
  const std::optional<Round_surface>& a = facets.surfaces[first];
  const std::optional<Round_surface>& b = facets.surfaces[second];
  return a && b && a->is_coaxial_with(*b) &&
         std::abs(a->radius_at(b->origin) - b->radius) <=
             margin::like_surfaces * b->radius + a->noise &&
         length(a->axis * a->slope - b->axis * b->slope) <=
             margin::like_surfaces * (1 + a->slope) &&
         dot(facets.normals[first], facets.normals[second]) > 0;
}

True_faces::True_faces(const Boundary& surface, const Join& join)
    : boundary(surface), bodies(surface), facets(surface, bodies) {
  const Table<Face, Face> firsts = join(boundary, bodies, facets);
  Table<Face, Face> face_of_facet(firsts.size(), none<Face>);
  for (const Polygon polygon : bodies.first_corner.ids()) {
    const auto facet = to_id<Face>(bodies.facet_of(polygon, boundary));
    Face& face = face_of_facet[firsts[facet]];
    if (face == none<Face>) {
      std::optional<Round_surface> round = facets.surfaces[facet];
      if (round && !round->is_true()) round.reset();
      const Corner side = bodies.first_corner[polygon];
      const bool is_convex =
          round && dot(round->spoke((from(side) + to(side)) * 0.5), facets.normals[facet]) > 0;
      face =
          faces.add({&boundary.facets[number(facet)], facets.normals[facet], round, is_convex, {}});
    }
    face_at.add(face);
  }
  const auto is_inner = [&](Corner side) {
    return across(side) == face_of(side) &&
           bodies.loops.facets[bodies.sides[side].polygon] !=
               bodies.loops.facets[bodies.sides[bodies.sides[side].mate].polygon];
  };
  Table<Corner, bool> is_taken(bodies.sides.size(), false);
  for (const Corner first : bodies.sides.ids()) {
    if (is_taken[first] || is_inner(first)) continue;
    std::vector<Corner>& loop = faces[face_of(first)].loops.emplace_back();
    for (Corner side = first; !is_taken[side];) {
      is_taken[side] = true;
      loop.push_back(side);
      for (side = bodies.sides[side].next; is_inner(side);)
        side = bodies.sides[bodies.sides[side].mate].next;
    }
  }
}

const Ellipse* True_faces::ellipse_of(Corner side) const {
  const std::optional<std::size_t>& curve = facets.curves[side];
  return curve && facets.shapes[*curve] ? &*facets.shapes[*curve] : nullptr;
}

}  // namespace CGAL::Solid_reconstruction::internal
