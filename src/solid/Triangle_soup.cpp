// SPDX-License-Identifier: GPL-3.0-or-later
#include "solid/Triangle_soup.h"

#include "complex/input_checks.h"
#include "fitting/Plane_fit.h"
#include "geometry/constructions.h"
#include "geometry/loops.h"
#include "support/Diagnostic_kind.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// Returns what is wrong with the polygon, or null.
const char* add_polygon(Triangle_soup& soup, const std::vector<Vertex>& loop, Plane plane) {
  const Point_set& points = soup.points;
  if (loop.size() == 3) {
    soup.triangles.push_back({loop[0], loop[1], loop[2]});
    return nullptr;
  }
  if (std::any_of(loop.begin(), loop.end(),
                  [&](Vertex v) { return side(points, plane, v) != ZERO; })) {
    const auto [a, b, c] = widest_triangle(points, loop);
    if (points.is_exact() || are_collinear(points, a, b, c)) return "is not flat";
    const double warp =
        Plane_fit(points, loop,
                  normal(points.approximate(a), points.approximate(b), points.approximate(c)))
            .deviation();
    if (warp > points.tolerance()) return "is not flat";
    soup.warp = std::max(soup.warp, warp);
    plane = plane_through(points, a, b, c);
  }
  // The way it faces is the one in which it encloses its left.
  for (const bool faces_front : {true, false}) {
    Outline outline{plane.axis, {}, {}};
    for (std::size_t i = 0; i < loop.size(); ++i) {
      const Vertex onward = loop[(i + 1) % loop.size()];
      outline.border.push_back(faces_front ? Segment{loop[i], onward} : Segment{onward, loop[i]});
    }
    if (loop.size() == 4 && faces_front && sense_of(points, plane.axis, loop) == NEGATIVE) continue;
    const std::optional<Triangles> triangles = triangulate(points, outline);
    if (!triangles) continue;
    for (const auto& [a, b, c] : *triangles)
      soup.triangles.push_back(faces_front ? Triangle{a, b, c} : Triangle{a, c, b});
    return nullptr;
  }
  return "crosses itself";
}

}  // namespace

Triangle_soup soup_of(const Mesh& mesh, const std::vector<Point>& extra, double tolerance,
                      Findings& faults) {
  if (std::optional<Diagnostic> fault = find_malformed(mesh.points)) {
    faults.add([&] { return *fault; });
    return {};
  }
  std::vector<Point> all;
  if (!extra.empty()) {
    all = mesh.points;
    all.insert(all.end(), extra.begin(), extra.end());
  }
  Triangle_soup soup;
  soup.points = Point_set(extra.empty() ? mesh.points : all);
  soup.points.set_tolerance(tolerance);
  const Table<Vertex, Vertex> twins = find_twins(soup.points);
  soup.extra.assign(twins.begin() + static_cast<std::ptrdiff_t>(mesh.points.size()), twins.end());
  std::vector<Vertex> loop;
  for (std::size_t p = 0; p < mesh.polygons.size(); ++p) {
    const Cycle& polygon = mesh.polygons[p];
    const auto name = [&] { return "polygon " + std::to_string(p); };
    if (std::any_of(polygon.begin(), polygon.end(),
                    [&](std::size_t i) { return i >= mesh.points.size(); })) {
      faults.add([&] {
        return diagnostic_of(Diagnostic_kind::bad_input,
                             name() + " has a point that does not exist");
      });
      continue;
    }
    loop.clear();
    for (const std::size_t i : polygon) loop.push_back(twins[to_id<Vertex>(i)]);
    loop.erase(std::unique(loop.begin(), loop.end()), loop.end());
    if (loop.size() > 1 && loop.front() == loop.back()) loop.pop_back();
    const std::optional<Plane> plane = plane_through(soup.points, loop);
    if (!plane) {
      soup.without_area.push_back(p);
    } else if (const char* fault = add_polygon(soup, loop, *plane)) {
      const Point& place = mesh.points[polygon[0]];
      faults.add([&] {
        return diagnostic_of(Diagnostic_kind::bad_polygon,
                             name() + ", at " + to_string(place) + ", " + fault, {place});
      });
    }
  }
  if (soup.triangles.empty() && faults.empty()) {
    faults.add([] {
      return diagnostic_of(Diagnostic_kind::bad_input, "the mesh has no polygon of any area");
    });
  }
  soup.points.set_tolerance(0);
  return soup;
}

}  // namespace CGAL::Solid_reconstruction::internal
