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

// The sides of one facet.
struct Rim {
  std::vector<const Ellipse*> ellipses;
  std::size_t splines = 0;
  std::vector<Vector<double>> corners;
  std::optional<Vector<double>> ruling;
  double noise = 0;
};

std::optional<Round_surface> about_circle(const Ellipse& circle, const Rim& rim) {
  Round_surface surface{Kind::cylinder, circle.centre, circle.normal(), circle.radius(), 0,
                        rim.noise};
  const auto height = [&](const Vector<double>& place) {
    return dot(place - surface.origin, surface.axis);
  };
  const Vector<double>& far = *std::max_element(
      rim.corners.begin(), rim.corners.end(),
      [&](const auto& a, const auto& b) { return std::abs(height(a)) < std::abs(height(b)); });
  const double growth = length(surface.spoke(far)) - surface.radius;
  if (std::abs(growth) > std::min(margin::like_surfaces * surface.radius,
                                  margin::like_curves * std::abs(height(far))) +
                             rim.noise) {
    if (growth * height(far) < 0) surface.axis = surface.axis * -1;
    surface.kind = Kind::cone;
    surface.slope = growth / height(far);
  }
  const auto is_on_axis = [&](const Ellipse* other) {
    return length(surface.spoke(other->centre)) <=
           margin::like_surfaces * surface.radius + rim.noise;
  };
  return std::all_of(rim.ellipses.begin(), rim.ellipses.end(), is_on_axis) ? std::optional(surface)
                                                                           : std::nullopt;
}

// A cylinder that is cut at a slant.
std::optional<Round_surface> about_ellipse(const Ellipse& ellipse, const Vector<double>& ruling) {
  Round_surface surface{Kind::cylinder, ellipse.centre, unit(ruling), 0, 0};
  const Vector<double> first = surface.spoke(ellipse.centre + ellipse.first);
  const Vector<double> second = surface.spoke(ellipse.centre + ellipse.second);
  surface.radius = length(first);
  return Ellipse{{}, first, second}.is_circle() ? std::optional(surface) : std::nullopt;
}

std::optional<Round_surface> surface_with(const Rim& rim, const Vector<double>& normal) {
  const auto leaves_plane = [&](const Ellipse* ellipse) {
    return length(cross(ellipse->normal(), normal)) >
           margin::like_angles + rim.noise / ellipse->radius();
  };
  if (std::none_of(rim.ellipses.begin(), rim.ellipses.end(), leaves_plane) &&
      (rim.splines != 2 || rim.corners.size() != 4))
    return std::nullopt;
  std::optional<Round_surface> surface;
  for (const Ellipse* ellipse : rim.ellipses) {
    if (!surface && ellipse->is_circle()) surface = about_circle(*ellipse, rim);
  }
  if (!surface && !rim.ellipses.empty() && rim.ruling)
    surface = about_ellipse(*rim.ellipses[0], *rim.ruling);
  const auto is_on = [&](const Vector<double>& corner) {
    return std::abs(length(surface->spoke(corner)) - surface->radius_at(corner)) <=
           margin::like_surfaces * surface->radius + rim.noise;
  };
  return surface && std::all_of(rim.corners.begin(), rim.corners.end(), is_on)
             ? *surface
             : Round_surface{Kind::ruled, {}, {}, 0, 0};
}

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
  Table<Face, Rim> rims(boundary.facets.size());
  for (const Glued_side& side : bodies.sides) {
    const auto facet = to_id<Face>(bodies.facet_of(side.polygon, boundary));
    const Vector<double>& from = places[side.ends[0]];
    const Vector<double>& to = places[side.ends[1]];
    Rim& rim = rims[facet];
    rim.corners.push_back(from);
    rim.noise = std::max(4 * boundary.deviation, boundary.curves ? boundary.curves->noise : 0);
    normals[facet] = normals[facet] + normal(rim.corners[0], from, to);
    if (boundary.curved) continue;
    const std::optional<std::size_t> curve =
        boundary.curves ? boundary.curves->curve_at(points, side.ends) : std::nullopt;
    curves.add(curve);
    if (!curve) {
      rim.ruling = to - from;
    } else if (const std::optional<Ellipse>& shape = boundary.curves->shapes[*curve]) {
      rim.ellipses.push_back(&*shape);
    } else {
      ++rim.splines;
    }
  }
  for (Vector<double>& own : normals) own = unit(own);
  if (boundary.curves) shapes = boundary.curves->shapes;
  if (boundary.curved) {
    look_up(*boundary.curved, bodies, *this);
  } else {
    for (const Face facet : rims.ids()) surfaces.add(surface_with(rims[facet], normals[facet]));
  }
}

}  // namespace CGAL::Solid_reconstruction::internal
