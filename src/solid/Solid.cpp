// SPDX-License-Identifier: GPL-3.0-or-later
#include <CGAL/Solid_reconstruction/Solid.h>

#include "fitting/conversions.h"
#include "fitting/margins.h"
#include "geometry/constructions.h"
#include "geometry/loops.h"
#include "solid/Curved_boundary.h"
#include "solid/facet_surfaces.h"
#include "solid/meshing.h"

#include <algorithm>
#include <utility>

namespace CGAL::Solid_reconstruction {

using namespace internal;

namespace {

std::optional<Curved_surface> described(const Surface& surface, std::size_t face) {
  using Named = Curved_surface::Kind;
  constexpr std::array kinds{Named::ruled, Named::cylinder, Named::cone,       Named::sphere,
                             Named::torus, Named::ruled,    Named::revolution, Named::free_form};
  if (surface.is_plane()) return std::nullopt;
  Curved_surface result;
  result.kind = kinds.at(static_cast<std::size_t>(surface.kind));
  result.face = face;
  if (result.kind == Named::ruled || result.kind == Named::free_form) return result;
  result.origin =
      rounded(surface.origin, margin::short_computation * (std::abs(surface.radius) + surface.tube +
                                                           length(surface.origin)));
  result.axis = rounded(surface.axis, margin::last_digit);
  result.radius = result.kind == Named::sphere ? surface.tube : surface.radius;
  result.slope = std::tan(surface.angle);
  result.minor_radius = result.kind == Named::torus ? surface.tube : 0;
  return result;
}

}  // namespace

Solid::Solid(std::shared_ptr<const Boundary> boundary) : boundary_(std::move(boundary)) {}

std::vector<Point> Solid::vertices() const {
  return boundary_->points->points(Corner_numbering(*boundary_).corners);
}

std::vector<Polygon_with_holes> Solid::faces() const {
  const Corner_numbering numbering(*boundary_);
  std::vector<Polygon_with_holes> result;
  result.reserve(boundary_->facets.size());
  for (const Boundary::Facet& facet : boundary_->facets) {
    Loops loops = loops_of(*boundary_->points, plain_outline(facet));
    if (!facet.faces_front) {
      for (Loop& loop : loops) std::reverse(loop.begin() + 1, loop.end());
    }
    result.push_back(to_polygon(loops, [&](Vertex v) { return numbering.index[v]; }));
  }
  return result;
}

std::size_t Solid::number_of_faces() const { return boundary_->facets.size(); }

std::vector<std::optional<Curved_surface>> Solid::surfaces() const {
  std::vector<std::optional<Curved_surface>> result(number_of_faces());
  if (const Curved_boundary* const curved = boundary_->curved.get()) {
    for (std::size_t i = 0; i < result.size(); ++i) {
      const Face face = curved->faces[i];
      result[i] = i > 0 && curved->faces[i - 1] == face
                      ? result[i - 1]
                      : described(*curved->brep.faces[face].surface, number(face));
    }
  }
  return result;
}

std::optional<double> Solid::true_volume() const {
  if (!boundary_->curved) return std::nullopt;
  const auto [faceted, missing] = volumes_of(boundary_->curved->brep, boundary_->curved->mesh);
  return faceted + missing;
}

Rational Solid::volume() const {
  std::vector<Triangle> triangles;
  for (const Boundary::Facet& facet : boundary_->as_meshed().facets) {
    const auto add = [&](Vertex a, Vertex b, Vertex c) {
      triangles.push_back(facet.faces_front ? Triangle{a, b, c} : Triangle{a, c, b});
    };
    if (facet.triangles != nullptr) {
      for (const auto& [a, b, c] : *facet.triangles) add(a, b, c);
      continue;
    }
    // A fan from any point of its plane has the signed area of a facet.
    const Vertex centre = facet.outline.border[0][0];
    for (const auto& [from, to] : facet.outline.border) {
      add(centre, from, to);
    }
  }
  return enclosed_volume(*boundary_->points, triangles);
}

bool Solid::is_exact() const { return boundary_->points->is_exact(); }

bool Solid::is_manifold() const { return boundary_->is_manifold; }

Wire_frame Solid::wire_frame() const {
  const Corner_numbering numbering(*boundary_);
  std::vector<std::pair<std::size_t, std::size_t>> ends;
  for (const Boundary::Facet& facet : boundary_->facets) {
    for (const auto& [from, to] : facet.outline.border)
      ends.emplace_back(std::minmax(numbering.index[from], numbering.index[to]));
  }
  sort_unique(ends);
  Wire_frame result{vertices(), {}};
  for (const auto& [source, target] : ends) result.edges.push_back({source, target});
  return result;
}

Mesh Solid::mesh(Mesh_faces faces) const { return mesh_of(*boundary_, faces); }

std::vector<std::size_t> Solid::true_faces(Mesh_faces faces) const {
  std::vector<std::size_t> numbers = facet_mesh_of(*boundary_, faces).facets;
  if (boundary_->curved) {
    for (std::size_t& facet : numbers) facet = number(boundary_->curved->faces[facet]);
  }
  return numbers;
}

}  // namespace CGAL::Solid_reconstruction
