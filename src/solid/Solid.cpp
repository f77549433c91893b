// SPDX-License-Identifier: GPL-3.0-or-later
#include <CGAL/Solid_reconstruction/Solid.h>

#include "fitting/conversions.h"
#include "fitting/margins.h"
#include "geometry/constructions.h"
#include "geometry/loops.h"
#include "solid/facet_surfaces.h"
#include "solid/meshing.h"

#include <algorithm>
#include <utility>

namespace CGAL::Solid_reconstruction {

using namespace internal;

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
  if (!boundary_->curves) return result;
  const Facet_surfaces facets(*boundary_, Bodies(*boundary_));
  for (const Face face : facets.surfaces.ids()) {
    if (const std::optional<Round_surface>& round = facets.surfaces[face])
      result[number(face)] = {
          round->kind, rounded(round->origin, margin::short_computation * round->radius),
          rounded(round->axis, margin::last_digit), round->radius, round->slope};
  }
  return result;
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

}  // namespace CGAL::Solid_reconstruction
