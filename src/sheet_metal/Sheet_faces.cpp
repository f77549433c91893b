// SPDX-License-Identifier: GPL-3.0-or-later
#include "sheet_metal/Sheet_faces.h"

#include "fitting/margins.h"
#include "sheet_metal/mesh_faces.h"
#include "solid/Curved_boundary.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

Table<Face, Face> join_whole_faces(const Boundary& boundary, const Bodies& bodies,
                                   Facet_surfaces& facets, double tolerance) {
  const double rounding = std::max(
      {tolerance, boundary.deviation,
       margin::single_precision * boundary.points->unscaled(boundary.points->magnitude())});
  const bool is_mesh = std::none_of(facets.surfaces.begin(), facets.surfaces.end(),
                                    [](const auto& surface) { return surface.has_value(); });
  if (is_mesh) find_faceted_cylinders(boundary, bodies, facets, rounding);
  Disjoint_sets<Face> sets = join_flat_facets(boundary, bodies, facets, rounding);
  for (const Glued_side& side : bodies.sides) {
    const std::size_t a = bodies.facet_of(side.polygon, boundary);
    const std::size_t b = bodies.facet_of(bodies.sides[side.mate].polygon, boundary);
    if ((boundary.curved && boundary.curved->faces[a] == boundary.curved->faces[b]) ||
        are_one_surface(facets, to_id<Face>(a), to_id<Face>(b)))
      sets.unite(to_id<Face>(a), to_id<Face>(b));
  }
  Table<Face, Face> firsts;
  for (const Face facet : facets.surfaces.ids()) firsts.add(sets.find(facet));
  return firsts;
}

}  // namespace

Sheet_faces::Sheet_faces(const Boundary& surface, double tolerance)
    : True_faces(surface,
                 [&](const Boundary& own, const Bodies& glued, Facet_surfaces& found) {
                   return join_whole_faces(own, glued, found, tolerance);
                 }),
      sides_of(faces.size(),
               [&](auto add) {
                 for (const Corner side : bodies.sides.ids()) add(face_of(side), side);
               }),
      areas(faces.size(), 0) {
  for (const Bodies::Body& body : bodies.bodies) {
    Part& part = parts.emplace_back();
    for (const Bodies::Shell& shell : body) {
      for (const Bodies::Face_loops& facet : shell) part.faces.push_back(face_at[facet[0]]);
    }
    sort_unique(part.faces);
    for (const Face face : part.faces) {
      measure(face, part);
      if (is_flat(face)) put_outer_loop_first(faces[face]);
      if (faces[face].surface) move_origin_to_widest(face);
    }
  }
}

void Sheet_faces::measure(Face face, Part& part) {
  const Place& apex = somewhere_on(part.faces[0]);
  Place sum{};
  for (const Corner side : sides_of[face]) {
    const Place& first = from(bodies.first_corner[bodies.sides[side].polygon]);
    const Place twice = normal(first, from(side), to(side));
    sum = sum + twice;
    areas[face] += dot(twice, facets.normals[facet_of(side)]) / 2;
    part.volume += dot(twice, first - apex) / 6;
    part.box.add(from(side));
  }
  part.area += areas[face];
  if (is_flat(face) && length(sum) > 0) faces[face].normal = unit(sum);
}

void Sheet_faces::put_outer_loop_first(Face_data& face) const {
  const auto outer = std::find_if(face.loops.begin(), face.loops.end(), [&](const auto& loop) {
    double area = 0;
    for (const Corner side : loop)
      area += dot(normal(from(loop[0]), from(side), to(side)), face.normal);
    return area > 0;
  });
  if (outer != face.loops.end()) std::iter_swap(face.loops.begin(), outer);
}

// The origin of a cone may be far from the face, or at its apex.
void Sheet_faces::move_origin_to_widest(Face face) {
  Round_surface& round = *faces[face].surface;
  const Span<const Corner> own = sides_of[face];
  const Place& far = from(*std::max_element(own.begin(), own.end(), [&](Corner a, Corner b) {
    return round.radius_at(from(a)) < round.radius_at(from(b));
  }));
  round.radius = round.radius_at(far);
  round.origin = far - round.spoke(far);
}

bool Sheet_faces::is_fitted(Face face) const {
  return faces[face].surface && std::none_of(sides_of[face].begin(), sides_of[face].end(),
                                             [&](Corner side) { return facets.curves[side]; });
}

Place Sheet_faces::normal_at(Face face, const Place& place) const {
  const Face_data& data = faces[face];
  if (!data.surface) return data.normal;
  return unit(unit(data.surface->spoke(place)) - data.surface->axis * data.surface->slope) *
         (data.is_convex ? 1 : -1);
}

Place Sheet_faces::on_edge(Corner side, double share) const {
  const Place place = between(from(side), to(side), share);
  if (const Ellipse* const ellipse = ellipse_of(side)) return ellipse->at(ellipse->angle_of(place));
  if (!facets.curves[side] || !boundary.curved) return place;
  const Path& path = boundary.curved->brep.edges[to_id<Edge>(*facets.curves[side])].path;
  return path.at(path.foot_of(place).parameter);
}

}  // namespace CGAL::Solid_reconstruction::internal
