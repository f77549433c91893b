// SPDX-License-Identifier: GPL-3.0-or-later
#include "solid/meshing.h"

#include "geometry/Half_plane.h"
#include "geometry/constructions.h"
#include "geometry/loops.h"
#include "geometry/overlay.h"
#include "support/Disjoint_sets.h"

#include <algorithm>
#include <map>

namespace CGAL::Solid_reconstruction::internal {
namespace {

enum class Polygon : std::uint32_t {};

// Outward polygons over the vertices of a boundary.
struct Polygons {
  Lists<Polygon, Vertex> loops;
  Table<Polygon, const Boundary::Facet*> facets;
};

Polygons polygons_of(const Boundary& boundary, Mesh_faces faces) {
  Polygons polygons;
  for (const Boundary::Facet& facet : boundary.facets) {
    const auto add = [&](auto loop) {
      if (!facet.faces_front) std::reverse(loop.begin() + 1, loop.end());
      polygons.loops.add(loop);
      polygons.facets.add(&facet);
    };
    const std::size_t sides = facet.outline.border.size();
    // A simple polygon has two triangles fewer than sides, and one with a hole has more.
    const bool may_be_simple = facet.triangles == nullptr
                                   ? facet.outline.points.empty()
                                   : sides > 3 && facet.triangles->size() + 2 <= sides;
    if (faces == Mesh_faces::polygons && may_be_simple) {
      const Loops loops = loops_of(*boundary.points, plain_outline(facet));
      if (loops.size() == 1 && loops[0].size() == sides && facet.outline.points.empty()) {
        add(loops[0]);
        continue;
      }
    }
    const Triangles triangles = triangles_of(boundary, facet);
    std::for_each(triangles.begin(), triangles.end(), add);
  }
  return polygons;
}

// Corners are numbered through all polygons. A side runs from one corner to the next.
enum class Corner : std::uint32_t {};

struct Side {
  Segment ends;
  Corner from, to;
  Polygon polygon;
  Half_plane half_plane;
};

std::vector<Side> sides_by_edge(const Polygons& polygons) {
  std::vector<Side> sides;
  for (const Polygon polygon : polygons.loops.ids()) {
    const Span<const Vertex> loop = polygons.loops[polygon];
    const std::size_t first = sides.size();
    for (std::size_t i = 0; i < loop.size(); ++i) {
      const std::size_t j = (i + 1) % loop.size();
      sides.push_back(
          {{loop[i], loop[j]}, to_id<Corner>(first + i), to_id<Corner>(first + j), polygon, {}});
    }
  }
  std::stable_sort(sides.begin(), sides.end(),
                   [](const Side& a, const Side& b) { return key_of(a.ends) < key_of(b.ends); });
  return sides;
}

// Glues each side to the next across material, so that bodies part where they touch.
struct Gluing {
  Gluing(const Point_set& points, const Polygons& polygons, std::vector<Side> sides)
      : copies(sides.size()) {
    const auto same_edge = [](const Side& a, const Side& b) {
      return key_of(a.ends) == key_of(b.ends);
    };
    for_each_run(sides, same_edge, [&](Span<Side> ring) {
      const Segment line = ring[0].ends;
      for (Side& side : ring) {
        const Boundary::Facet& facet = *polygons.facets[side.polygon];
        side.half_plane = left_half(points, facet.plane, side.ends);
        if (!facet.faces_front) side.half_plane.sense = -side.half_plane.sense;
      }
      sort_around(points, line, ring);
      // The first side runs along the line, so the outside follows it counterclockwise.
      for (std::size_t i = 1; i < ring.size(); i += 2) {
        copies.unite(ring[i].from, ring[(i + 1) % ring.size()].to);
        copies.unite(ring[i].to, ring[(i + 1) % ring.size()].from);
      }
    });
    for_each_run(sides, same_edge, [&](Span<Side> ring) {
      std::vector<std::pair<Corner, Corner>> ends;
      for (const Side& side : ring) ends.emplace_back(copies.find(side.from), copies.find(side.to));
      sort_unique(ends);
      if (ends.size() < ring.size()) doubled.push_back(ring[0].ends);
    });
  }

  Disjoint_sets<Corner> copies;  // The corners that are one vertex of the mesh.
  std::vector<Segment> doubled;  // Edges of which two copies still have the same ends.
};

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
      if (middle != middles.end())
        border.push_back({middle->second, std::exchange(border[i][1], middle->second)});
    }
    std::sort(border.begin(), border.end());
    facet.triangles = nullptr;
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

}  // namespace

Mesh mesh_of(const Boundary& boundary, Mesh_faces faces) {
  const Point_set& points = *boundary.points;
  const Polygons polygons = polygons_of(boundary, faces);
  Mesh mesh;
  if (boundary.is_manifold) {
    const Corner_numbering numbering(boundary);
    mesh.points = points.points(numbering.corners);
    mesh.polygons = cycles_of(polygons, [&](Corner, Vertex v) { return numbering.index[v]; });
    return mesh;
  }
  std::vector<Side> sides = sides_by_edge(polygons);
  Table<Corner, std::size_t> index(sides.size());
  Gluing gluing(points, polygons, std::move(sides));
  if (!gluing.doubled.empty()) return mesh_of(with_middles(boundary, gluing.doubled), faces);
  std::vector<Vertex> copies;
  mesh.polygons = cycles_of(polygons, [&](Corner corner, Vertex v) {
    const Corner first = gluing.copies.find(corner);
    if (first == corner) {
      index[first] = copies.size();
      copies.push_back(v);
    }
    return index[first];
  });
  mesh.points = points.points(copies);
  return mesh;
}

}  // namespace CGAL::Solid_reconstruction::internal
