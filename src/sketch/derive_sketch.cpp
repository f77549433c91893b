// SPDX-License-Identifier: GPL-3.0-or-later
#include <CGAL/Solid_reconstruction/check.h>
#include <CGAL/Solid_reconstruction/from_wire_frame.h>

#include "geometry/overlay.h"
#include "geometry/predicates.h"
#include "views/Camera.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

Vector<Rational> vector_of(const Point& point) { return {{point.x, point.y, point.z}}; }

Rational volume_of(const Mesh& mesh) {
  Rational sum = 0;
  for (const Cycle& polygon : mesh.polygons) {
    const auto at = [&](std::size_t i) { return vector_of(mesh.points[polygon[i]]); };
    for (std::size_t i = 2; i < polygon.size(); ++i) sum += dot(at(0), cross(at(i - 1), at(i)));
  }
  return sum / 6;
}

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

// Two for each hole, between the middles of sides.
void add_links(const Solid& solid, const Projection& projection, Sketch& sketch) {
  const std::vector<Point> vertices = solid.vertices();
  const auto middle = [&](const Cycle& cycle, std::size_t side) {
    const Vector<Rational> sum =
        vector_of(vertices[cycle[side]]) + vector_of(vertices[cycle[side + 1]]);
    return Drawn_point{projection.offset.u + dot(sum, vector_of(projection.right)) / 2,
                       projection.offset.v + dot(sum, vector_of(projection.up)) / 2};
  };
  for (const Polygon_with_holes& face : solid.faces()) {
    for (const Cycle& hole : face.holes) {
      for (std::size_t side = 0; side < 2; ++side)
        sketch.lines.push_back({{middle(face.outer, side), middle(hole, side)}, Line_role::link});
    }
  }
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
  Derived_sketch derived{{}, std::move(views.faults)};
  if (!derived.faults.empty()) return derived;
  const Wire_frame wire_frame = derive_wire_frame(mesh).wire_frame;
  derived.sketch.lines = internal::cut_at_vertices(views.views.views[0], wire_frame.vertices);

  // A mesh does not know its faces. They are those of the solid with its edges and its volume.
  const Rational volume = internal::volume_of(mesh);
  int left = 1000;
  for (const Solid& solid : from_wire_frame(wire_frame)) {
    const bool is_it = solid.volume() == volume;
    if (is_it) internal::add_links(solid, projection, derived.sketch);
    if (is_it || --left == 0) break;
  }
  return derived;
}

}  // namespace CGAL::Solid_reconstruction
