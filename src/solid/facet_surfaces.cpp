// SPDX-License-Identifier: GPL-3.0-or-later
#include "solid/facet_surfaces.h"

#include <unordered_map>
#include "fitting/conversions.h"
#include "fitting/margins.h"
#include "geometry/overlay.h"
#include "solid/Curved_boundary.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

using Kind = Curved_surface::Kind;

std::optional<Round_surface> as_round(const Surface& surface, double noise) {
  if (surface.is_plane()) return std::nullopt;
  if (surface.kind > Surface::Kind::cone) return Round_surface{Kind::ruled, {}, {}, 0, 0};
  return Round_surface{surface.kind == Surface::Kind::cone ? Kind::cone : Kind::cylinder,
                       surface.origin,
                       surface.axis,
                       surface.radius,
                       std::tan(surface.angle),
                       noise};
}

// For a solid that knows its true faces.
void look_up(const Curved_boundary& curved, const Bodies& bodies, Facet_surfaces& facets) {
  std::unordered_map<std::uint64_t, std::size_t> edges;
  for (const Edge edge : curved.brep.edges.ids()) {
    const Path& path = curved.brep.edges[edge].path;
    const std::vector<Vertex>& polyline = curved.mesh.polylines[edge];
    facets.shapes.push_back(path.is_conic() ? std::optional(path.ellipse()) : std::nullopt);
    for (std::size_t i = 1; i < polyline.size() && !path.is_line(); ++i)
      edges[key_of({polyline[i - 1], polyline[i]})] = number(edge);
  }
  for (const Glued_side& side : bodies.sides) {
    const auto found = edges.find(key_of(side.ends));
    facets.curves.add(found != edges.end() ? std::optional(found->second) : std::nullopt);
  }
  for (const Face face : curved.faces)
    facets.surfaces.add(as_round(*curved.brep.faces[face].surface, curved.brep.slack));
}

}  // namespace

bool Round_surface::is_coaxial_with(const Round_surface& other) const {
  return is_true() && other.is_true() && length(cross(axis, other.axis)) <= margin::like_surfaces &&
         length(spoke(other.origin)) <= margin::like_surfaces * radius + noise;
}

Facet_surfaces::Facet_surfaces(const Boundary& boundary, const Bodies& bodies)
    : normals(boundary.facets.size()) {
  const Point_set& points = *boundary.points;
  const double scale = nearest_double(points.scale());
  for (const Vertex v : points.ids()) places.add(points.approximate(v) * (1 / scale));
  Table<Face, Vertex> corners(normals.size(), none<Vertex>);
  for (const Glued_side& side : bodies.sides) {
    const auto facet = to_id<Face>(bodies.facet_of(side.polygon, boundary));
    if (corners[facet] == none<Vertex>) corners[facet] = side.ends[0];
    normals[facet] =
        normals[facet] + normal(places[corners[facet]], places[side.ends[0]], places[side.ends[1]]);
  }
  for (Vector<double>& own : normals) own = unit(own);
  if (boundary.curved) {
    look_up(*boundary.curved, bodies, *this);
  } else {
    curves.resize(bodies.sides.size());
    surfaces.resize(normals.size());
  }
}

}  // namespace CGAL::Solid_reconstruction::internal
