// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/Slice.h"

#include "views/View_graph.h"

namespace CGAL::Solid_reconstruction::internal {

Slice::Slice(const Section& section, const Point_set& points,
             const std::vector<Triangle>& triangles, Monitor& monitor) {
  const Camera camera(section.projection);
  const double tolerance = points.unscaled(points.tolerance());
  std::vector<Point> images = camera.images(points, monitor);
  const Rational slack = 2 * tolerance * length(approximate(camera.towards_viewer()));
  for (Point& image : images) {
    image.z -= section.depth;
    if (abs(image.z) > slack) continue;
    deviation = std::max(
        deviation, nearest_double(abs(image.z)) / length(approximate(camera.towards_viewer())));
    image.z = 0;
  }

  std::vector<Point> places;  // The ends of the segments, two by two.
  for (const Drawn_line& line : outline_of(section))
    places.insert(places.end(), {flat(line.from), flat(line.to)});
  const std::size_t outline = places.size() / 2;
  std::vector<std::size_t> crossing;
  for (std::size_t t = 0; t < triangles.size(); ++t) {
    for (std::size_t i = 0; i < 3; ++i) {
      const Point& a = images[number(triangles[t][i])];
      const Point& b = images[number(triangles[t][(i + 1) % 3])];
      if ((a.z < 0) == (b.z < 0)) continue;
      places.push_back(
          to_point(to_vector(a) + (to_vector(b) - to_vector(a)) * (a.z / (a.z - b.z))));
      if (places.size() % 2 == 0) crossing.push_back(t);
    }
  }
  std::vector<Segment> segments;
  for (std::size_t i = 0; i < places.size(); i += 2)
    segments.push_back({to_id<Vertex>(i), to_id<Vertex>(i + 1)});
  Point_set plane(places);
  plane.set_tolerance(2 * tolerance * camera.magnification());

  for (const Stack& stack : stack_segments(plane, segments, monitor)) {
    monitor.check();
    const Point a = plane.point(stack.ends[0]);
    const Point b = plane.point(stack.ends[1]);
    Trace trace{{{{a.x, a.y}, {b.x, b.y}}}, {}, false};
    for (const std::uint32_t s : stack.segments) {
      if (s < outline) {
        trace.is_outline = !trace.is_outline;
      } else {
        trace.triangles.push_back(crossing[s - outline]);
      }
    }
    if (trace.is_outline)
      deviation =
          std::max(deviation, deviation_of(stack, plane, segments) / camera.magnification());
    traces.push_back(std::move(trace));
  }
}

}  // namespace CGAL::Solid_reconstruction::internal
