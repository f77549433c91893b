// SPDX-License-Identifier: GPL-3.0-or-later
#include <CGAL/Solid_reconstruction/check.h>

#include "geometry/loops.h"
#include "geometry/overlay.h"
#include "geometry/predicates.h"
#include "sketch/Sketch_graph.h"
#include "solid/Mesh_topology.h"
#include "views/Camera.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

// A view runs its lines straight through vertices, but those of a sketch must end there.
std::vector<Sketch::Line> cut_at_vertices(const View& view, const std::vector<Point>& vertices) {
  const Camera camera(view.projection);
  std::vector<Point> places;
  std::vector<Segment> segments;
  for (const Drawn_line& line : view.lines) {
    segments.push_back({to_id<Vertex>(places.size()), to_id<Vertex>(places.size() + 1)});
    places.insert(places.end(), {flat(line.from), flat(line.to)});
  }
  Monitor monitor({}, segments.size());
  const std::size_t first_corner = places.size();
  for (const Point& image : camera.images(Point_set(vertices), monitor))
    places.emplace_back(image.x, image.y, 0);
  const Point_set points(places);
  const Segment_tree tree(points, segments, monitor);
  std::vector<Cut> cuts;
  for (std::size_t i = first_corner; i < places.size(); ++i) {
    const auto v = to_id<Vertex>(i);
    tree.search(Probe(points, std::array{v}), [&](std::size_t line) {
      if (is_strictly_within(points, segments[line], v))
        cuts.push_back({static_cast<std::uint32_t>(line), v});
    });
  }
  std::vector<Sketch::Line> lines;
  for (const Piece& piece : cut_segments(points, segments, std::move(cuts))) {
    const Point& a = places[number(piece.ends[0])];
    const Point& b = places[number(piece.ends[1])];
    lines.push_back({{{a.x, a.y}, {b.x, b.y}, view.lines[piece.segment].type}});
  }
  return lines;
}

// The loops of each face, with only the vertices at which they turn.
std::vector<Loops> corners_of(const Mesh_topology& topology) {
  std::vector<Loops> faces;
  for (const Outline& outline : topology.outlines) {
    Loops& corners = faces.emplace_back();
    for (const Loop& loop : loops_of(topology.points, outline)) {
      corners.emplace_back();
      for_each_corner({loop.begin(), loop.end()}, [&](Vertex previous, Vertex v, Vertex next) {
        if (!are_collinear(topology.points, previous, v, next)) corners.back().push_back(v);
      });
    }
  }
  return faces;
}

// With two links for each hole, between the middles of sides.
Sketch sketch_of(const Mesh_topology& topology, const View& view) {
  const Point_set& points = topology.points;
  const std::vector<Loops> faces = corners_of(topology);
  std::vector<Vertex> vertices;
  for (const Loops& face : faces) {
    for (const Loop& loop : face) vertices.insert(vertices.end(), loop.begin(), loop.end());
  }
  sort_unique(vertices);
  Sketch sketch{cut_at_vertices(view, points.points(vertices))};

  const Camera camera(view.projection);
  const auto middle = [&](const Loop& loop, std::size_t side) {
    const Point a = camera.image(points.point(loop[side]));
    const Point b = camera.image(points.point(loop[side + 1]));
    return Drawn_point{(a.x + b.x) / 2, (a.y + b.y) / 2};
  };
  for (const Loops& face : faces) {
    for (std::size_t hole = 1; hole < face.size(); ++hole) {
      for (std::size_t side = 0; side < 2; ++side)
        sketch.lines.push_back(
            {{middle(face[0], side), middle(face[hole], side)}, Line_role::link});
    }
  }
  return sketch;
}

}  // namespace
}  // namespace CGAL::Solid_reconstruction::internal

namespace CGAL::Solid_reconstruction {

Projection general_projection() {
  // Two turns whose sines and cosines are decimals: by 32.5 degrees, and up by 20.6.
  const Rational cosine(527, 625);
  const Rational sine(336, 625);
  const Rational rise(44, 125);
  return {{cosine, sine, 0}, {-sine * rise, cosine * rise, Rational(117, 125)}};
}

Derived_sketch derive_sketch(const Mesh& mesh, const Projection& projection) {
  Derived_views views = derive_views(mesh, {projection});
  if (!views.faults.empty()) return {{}, std::move(views.faults)};
  internal::Findings faults;
  internal::Monitor monitor({}, mesh.polygons.size());
  return {internal::sketch_of(internal::Mesh_topology(mesh, faults, monitor), views.views.views[0]),
          {}};
}

}  // namespace CGAL::Solid_reconstruction
