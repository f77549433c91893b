// SPDX-License-Identifier: GPL-3.0-or-later
#include "complex/virtual_blocks.h"

#include "complex/Face_shooter.h"
#include "complex/wings.h"
#include "support/Disjoint_sets.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// The front or the back of a face. One more stands for infinity.
enum class Side : std::uint32_t {};

constexpr Side infinity{0};
Side side_of(Face face, bool front) { return to_id<Side>(2 * number(face) + (front ? 1 : 2)); }

// The 2-cycles: the sides that face one another across a wedge at an edge belong together.
Disjoint_sets<Side> find_2_cycles(const Cell_complex& cells, std::size_t faces) {
  Disjoint_sets<Side> cycles(2 * faces + 1);
  for (const Edge edge : cells.rings.ids()) {
    const Span<const Wing> ring = cells.rings[edge];
    for (std::size_t i = 0; i < ring.size(); ++i) {
      const Cell_complex::Wing_data& from = cells.wings[ring[i]];
      const Cell_complex::Wing_data& to = cells.wings[ring[i + 1 == ring.size() ? 0 : i + 1]];
      // The front of a wing looks counterclockwise if its dart is the forward one.
      cycles.unite(side_of(from.face, is_forward(from.dart)),
                   side_of(to.face, !is_forward(to.dart)));
    }
  }
  return cycles;
}

// One ray for each set of faces that hang together by edges, from its point of greatest x.
std::vector<Triangle> outward_rays(const Face_complex& complex, const Cell_complex& cells,
                                   const Table<Face, bool>& is_bridge) {
  const Point_set& points = complex.skeleton.points;
  Disjoint_sets<Face> components(complex.faces.size());
  for (const Edge edge : cells.rings.ids()) {
    for (const Wing wing : cells.rings[edge])
      components.unite(cells.face(cells.rings[edge][0]), cells.face(wing));
  }
  Outward_rays rays(points, complex.faces.size());
  for (const Face face : complex.faces.ids()) {
    if (is_bridge[face]) continue;
    for (const Triangle& triangle : complex.faces[face].triangles)
      rays.offer(number(components.find(face)), triangle);
  }
  return std::move(rays).take();
}

// Joins the 2-cycles that bound one block. Between two hits a ray stays in one block. Each ray
// leaves its component for good, and ends on one that reaches farther, or at infinity; so every
// cycle is joined to the one that encloses it.
void nest(const Face_complex& complex, const Cell_complex& cells,
          const Table<Face, bool>& is_bridge, Disjoint_sets<Side>& cycles, Monitor& monitor) {
  const std::vector<Triangle> rays = outward_rays(complex, cells, is_bridge);
  const Point_set& points = complex.skeleton.points;
  Table<Face, bool> is_never_hit = is_bridge;
  for (const Face face : complex.faces.ids()) {
    const Triangles& triangles = complex.faces[face].triangles;
    const auto is_edge_on = [&](const Triangle& t) {
      return turn(points, Axis::x, t[0], t[1], t[2]) == ZERO;
    };
    if (std::all_of(triangles.begin(), triangles.end(), is_edge_on)) is_never_hit[face] = true;
  }
  const Face_shooter shooter(complex, points, is_never_hit, rays, monitor);
  using Gap = std::pair<Side, Side>;
  const auto gaps_along = [&](std::size_t r, std::vector<Gap>& gaps) {
    const std::vector<Ray_shooter::Hit> hits = shooter->shoot(rays[r]);
    const auto entered = [&](const Ray_shooter::Hit& hit) {
      return side_of(shooter.face_of(hit.triangle), !hit.from_behind);
    };
    for (std::size_t i = 0; i < hits.size() && hits[i].at_start; ++i) {
      gaps.emplace_back(side_of(shooter.face_of(hits[i].triangle), hits[i].from_behind),
                        i + 1 < hits.size() ? entered(hits[i + 1]) : infinity);
    }
  };
  for (const auto& [from, to] : monitor.collect<Gap>(rays.size(), gaps_along))
    cycles.unite(from, to);
}

}  // namespace

Cell_complex find_virtual_blocks(const Face_complex& complex, Monitor& monitor) {
  Cell_complex cells = link_wings(complex, monitor);
  Disjoint_sets<Side> cycles = find_2_cycles(cells, complex.faces.size());

  Table<Face, bool> is_bridge(complex.faces.size());
  for (const Face face : is_bridge.ids())
    is_bridge[face] = cycles.find(side_of(face, true)) == cycles.find(side_of(face, false));
  if (std::find(is_bridge.begin(), is_bridge.end(), true) != is_bridge.end()) {
    cells.rings = Lists<Edge, Wing>(cells.rings.size(), [&](auto add) {
      for (const Edge edge : cells.rings.ids()) {
        for (const Wing wing : cells.rings[edge]) {
          if (!is_bridge[cells.face(wing)]) add(edge, wing);
        }
      }
    });
    cycles = find_2_cycles(cells, complex.faces.size());
  }
  cells.touched_faces = Lists<Vertex, Face>(complex.skeleton.points.size(), [&](auto add) {
    for (const Face face : complex.faces.ids()) {
      if (is_bridge[face]) continue;
      for (const Vertex v : complex.faces[face].touches) add(v, face);
    }
  });
  nest(complex, cells, is_bridge, cycles, monitor);

  Table<Side, Block> blocks(2 * complex.faces.size() + 1, none<Block>);
  const auto block_at = [&](Side side) {
    Block& block = blocks[cycles.find(side)];
    if (block == none<Block>) block = to_id<Block>(cells.number_of_blocks++);
    return block;
  };
  block_at(infinity);
  for (const Face face : complex.faces.ids()) {
    cells.sides.add({block_at(is_bridge[face] ? infinity : side_of(face, true)),
                     block_at(is_bridge[face] ? infinity : side_of(face, false))});
  }
  return cells;
}

std::vector<std::vector<Block>> locate(const Face_complex& complex, const Cell_complex& cells,
                                       const std::vector<Point>& places, Monitor& monitor) {
  std::vector<std::vector<Block>> result(places.size(), {unbounded_block});
  if (places.empty()) return result;
  Point_set points = complex.skeleton.points;
  const Rational range = 2 * points.magnitude();
  std::vector<Triangle> rays;
  std::vector<std::size_t> place_of_ray;
  for (std::size_t i = 0; i < places.size(); ++i) {
    const Vector<Rational> p = points.scaled(places[i]);
    if (std::any_of(p.at.begin(), p.at.end(), [&](const Rational& c) { return abs(c) > range; }))
      continue;
    rays.push_back({points.add(p), points.add(p + Vector<Rational>{{0, 1, 0}}),
                    points.add(p + Vector<Rational>{{0, 0, 1}})});
    place_of_ray.push_back(i);
  }
  Table<Face, bool> is_bridge;
  for (const auto& [front, back] : cells.sides) is_bridge.add(front == back);
  const Face_shooter shooter(complex, points, is_bridge, rays, monitor);
  monitor.for_each(rays.size(), [&](std::size_t r) {
    std::vector<Block> blocks;
    for (const std::size_t triangle : shooter->triangles_at(rays[r][0])) {
      const auto [front, back] = cells.sides[shooter.face_of(triangle)];
      blocks.insert(blocks.end(), {front, back});
    }
    sort_unique(blocks);
    if (blocks.empty()) {
      const std::vector<Ray_shooter::Hit> hits = shooter->shoot(rays[r]);
      if (hits.empty()) return;
      const auto [front, back] = cells.sides[shooter.face_of(hits[0].triangle)];
      blocks.push_back(hits[0].from_behind ? back : front);
    }
    result[place_of_ray[r]] = std::move(blocks);
  });
  return result;
}

}  // namespace CGAL::Solid_reconstruction::internal
