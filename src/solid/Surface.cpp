// SPDX-License-Identifier: GPL-3.0-or-later
#include "solid/Surface.h"

#include "complex/input_checks.h"
#include "geometry/constructions.h"
#include "geometry/loops.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// Returns what is wrong with the polygon, or null.
const char* add_polygon(Surface& surface, const std::vector<Vertex>& loop) {
  const Point_set& points = surface.points;
  if (loop.size() < 3) return nullptr;
  const auto third = std::find_if(loop.begin() + 2, loop.end(), [&](Vertex v) {
    return !are_collinear(points, loop[0], loop[1], v);
  });
  if (third == loop.end()) return nullptr;
  if (loop.size() == 3) {
    surface.triangles.push_back({loop[0], loop[1], loop[2]});
    return nullptr;
  }
  const Plane plane = plane_through(points, loop[0], loop[1], *third);
  if (std::any_of(loop.begin(), loop.end(),
                  [&](Vertex v) { return side(points, plane, v) != ZERO; }))
    return "is not flat";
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
      surface.triangles.push_back(faces_front ? Triangle{a, b, c} : Triangle{a, c, b});
    return nullptr;
  }
  return "crosses itself";
}

}  // namespace

Surface surface_of(const Mesh& mesh, const std::vector<Point>& extra, Findings& faults) {
  if (std::optional<Diagnostic> fault = find_malformed(mesh.points)) {
    faults.add([&] { return *fault; });
    return {};
  }
  std::vector<Point> all;
  if (!extra.empty()) {
    all = mesh.points;
    all.insert(all.end(), extra.begin(), extra.end());
  }
  Surface surface{Point_set(extra.empty() ? mesh.points : all), {}, {}};
  const Table<Vertex, Vertex> twins = find_twins(surface.points);
  surface.extra.assign(twins.begin() + static_cast<std::ptrdiff_t>(mesh.points.size()),
                       twins.end());
  std::vector<Vertex> loop;
  for (std::size_t p = 0; p < mesh.polygons.size(); ++p) {
    const Cycle& polygon = mesh.polygons[p];
    const auto name = [&] { return "polygon " + std::to_string(p); };
    if (std::any_of(polygon.begin(), polygon.end(),
                    [&](std::size_t i) { return i >= mesh.points.size(); })) {
      faults.add([&] {
        return Diagnostic{"bad_input", name() + " has a point that does not exist", {}, {}};
      });
      continue;
    }
    loop.clear();
    for (const std::size_t i : polygon) loop.push_back(twins[to_id<Vertex>(i)]);
    loop.erase(std::unique(loop.begin(), loop.end()), loop.end());
    if (loop.size() > 1 && loop.front() == loop.back()) loop.pop_back();
    if (const char* fault = add_polygon(surface, loop)) {
      const Point& place = mesh.points[polygon[0]];
      faults.add([&] {
        return Diagnostic{
            "bad_polygon", name() + ", at " + to_string(place) + ", " + fault, {place}, {}};
      });
    }
  }
  if (surface.triangles.empty() && faults.empty()) {
    faults.add([] {
      return Diagnostic{"bad_input", "the mesh has no polygon of any area", {}, {}};
    });
  }
  return surface;
}

}  // namespace CGAL::Solid_reconstruction::internal
