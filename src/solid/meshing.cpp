// SPDX-License-Identifier: GPL-3.0-or-later
#include "solid/meshing.h"

#include "geometry/constructions.h"
#include "geometry/loops.h"
#include "geometry/overlay.h"
#include "solid/gluing.h"
#include "support/Disjoint_sets.h"

#include <algorithm>
#include <map>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// The facet as one loop, if it is a simple polygon and exactly flat.
std::optional<Loop> as_polygon(const Point_set& points, const Boundary::Facet& facet) {
  const std::size_t sides = facet.outline.border.size();
  // A simple polygon has two triangles fewer than sides, and one with a hole has more.
  if (sides == 3 || !facet.outline.points.empty() ||
      (facet.triangles != nullptr && facet.triangles->size() + 2 > sides))
    return std::nullopt;
  const Loops loops = loops_of(points, plain_outline(facet));
  if (loops.size() != 1 || loops[0].size() != sides) return std::nullopt;
  const auto is_in_plane = [&](Vertex v) {
    const Triangle& first = facet.triangles->front();
    return side(points, first[0], first[1], first[2], v) == ZERO;
  };
  if (!points.is_exact() &&
      (facet.triangles == nullptr || !std::all_of(loops[0].begin(), loops[0].end(), is_in_plane)))
    return std::nullopt;
  return loops[0];
}

Polygons polygons_of(const Boundary& boundary, Mesh_faces faces) {
  Polygons polygons;
  for (const Boundary::Facet& facet : boundary.facets) {
    if (const std::optional<Loop> loop =
            faces == Mesh_faces::polygons ? as_polygon(*boundary.points, facet) : std::nullopt) {
      polygons.add(facet, *loop, false);
    } else {
      for (const Triangle& triangle : triangles_of(boundary, facet))
        polygons.add(facet, triangle, true);
    }
  }
  return polygons;
}

// The edges of which two copies join the same two copies of their ends.
std::vector<Segment> find_doubled_edges(const Table<Corner, Glued_side>& sides,
                                        Disjoint_sets<Corner>& copies) {
  std::vector<std::pair<Corner, Corner>> ends;
  for (const Corner corner : sides.ids())
    ends.emplace_back(copies.find(corner), copies.find(sides[corner].next));
  std::sort(ends.begin(), ends.end());
  std::vector<Segment> doubled;
  for (std::size_t i = 1; i < ends.size(); ++i) {
    if (ends[i] == ends[i - 1])
      doubled.push_back(undirected({sides[ends[i].first].ends[0], sides[ends[i].second].ends[0]}));
  }
  sort_unique(doubled);
  return doubled;
}

// A list of polygons cannot tell two edges between the same vertices apart, but it can their
// middles.
Boundary with_middles(Boundary boundary, const std::vector<Segment>& edges) {
  auto points = std::make_shared<Point_set>(*boundary.points);
  std::map<std::uint64_t, Vertex> middles;
  for (const Segment& edge : edges)
    middles[key_of(edge)] = points->add(middle_point(*points, edge));
  for (Boundary::Facet& facet : boundary.facets) {
    auto& border = facet.outline.border;
    for (std::size_t i = 0, size = border.size(); i < size; ++i) {
      const auto middle = middles.find(key_of(border[i]));
      if (middle == middles.end()) continue;
      border.push_back({middle->second, std::exchange(border[i][1], middle->second)});
      facet.triangles = nullptr;
    }
    std::sort(border.begin(), border.end());
  }
  boundary.points = std::move(points);
  return boundary;
}

// `index_of(corner, vertex)` is the place of a corner's point in the mesh.
template <class Index_of>
std::vector<Cycle> cycles_of(const Polygons& polygons, Index_of index_of) {
  std::vector<Cycle> cycles;
  cycles.reserve(polygons.loops.size());
  std::size_t corner = 0;
  for (const Polygon polygon : polygons.loops.ids()) {
    Cycle& cycle = cycles.emplace_back();
    cycle.reserve(polygons.loops[polygon].size());
    for (const Vertex v : polygons.loops[polygon])
      cycle.push_back(index_of(to_id<Corner>(corner++), v));
  }
  return cycles;
}

Facet_mesh build_mesh(const Boundary& boundary, Mesh_faces faces, bool may_add_middles) {
  const Point_set& points = *boundary.points;
  const Polygons polygons = polygons_of(boundary, faces);
  std::vector<std::size_t> facets;
  for (const Boundary::Facet* const facet : polygons.facets)
    facets.push_back(static_cast<std::size_t>(facet - boundary.facets.data()));
  if (boundary.is_manifold) {
    const Corner_numbering numbering(boundary);
    return {{points.points(numbering.corners),
             cycles_of(polygons, [&](Corner, Vertex v) { return numbering.index[v]; })},
            std::move(facets)};
  }
  const Table<Corner, Glued_side> sides = glue(points, polygons);
  Disjoint_sets<Corner> copies(sides.size());  // The corners that are one vertex of the mesh.
  for (const Glued_side& side : sides) copies.unite(side.next, side.mate);
  if (const std::vector<Segment> doubled = find_doubled_edges(sides, copies);
      may_add_middles && !doubled.empty()) {
    return build_mesh(with_middles(boundary, doubled), faces, false);
  }
  Table<Corner, std::size_t> index(sides.size());
  std::vector<Vertex> vertices;
  std::vector<Cycle> cycles = cycles_of(polygons, [&](Corner corner, Vertex v) {
    if (copies.find(corner) == corner) {
      index[corner] = vertices.size();
      vertices.push_back(v);
    }
    return index[copies.find(corner)];
  });
  return {{points.points(vertices), std::move(cycles)}, std::move(facets)};
}

}  // namespace

Facet_mesh facet_mesh_of(const Boundary& boundary, Mesh_faces faces) {
  Facet_mesh result = build_mesh(boundary.as_meshed(), faces, true);
  if (boundary.unjoined) {
    for (std::size_t& facet : result.facets) facet = boundary.unjoined->facets[facet].whole;
  }
  return result;
}

Mesh mesh_of(const Boundary& boundary, Mesh_faces faces) {
  return facet_mesh_of(boundary, faces).mesh;
}

}  // namespace CGAL::Solid_reconstruction::internal
