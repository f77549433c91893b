// SPDX-License-Identifier: GPL-3.0-or-later
#include "solid/validation.h"

#include "geometry/Ray_shooter.h"
#include "geometry/triangle_intersection.h"
#include "support/Diagnostic_kind.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

// Along a ray, the surface must be entered and left by turns, and left last. One ray from the far
// end of each shell ties it to what lies beyond.
void find_inverted_shells(const Triangle_soup& soup, const std::vector<std::size_t>& shell_of,
                          Findings& faults, Monitor& monitor) {
  const Point_set& points = soup.points;
  Outward_rays rays(points, soup.triangles.size());
  for (std::size_t t = 0; t < soup.triangles.size(); ++t)
    rays.offer(shell_of[t], soup.triangles[t]);
  const Ray_shooter shooter(points, soup.triangles, monitor);
  for (const Triangle& ray : std::move(rays).take()) {
    const std::vector<Ray_shooter::Hit> hits = shooter.shoot(ray);
    for (std::size_t i = 0; i < hits.size() && hits[i].at_start; ++i) {
      const bool material_follows = i + 1 < hits.size() && hits[i + 1].from_behind;
      if (material_follows != hits[i].from_behind) continue;
      const Point place = points.point(ray[0]);
      faults.add([&] {
        return diagnostic_of(
            Diagnostic_kind::inverted_surface,
            "the shell at " + to_string(place) + " or one next to it is inside out", {place});
      });
      break;
    }
  }
}

}  // namespace

void find_self_intersections(const Triangle_soup& soup, const Triangle_tree& tree, Findings& faults,
                             Monitor& monitor) {
  const Point_set& points = soup.points;
  const auto meetings = monitor.collect<Triangle>(
      soup.triangles.size(), [&](std::size_t position, std::vector<Triangle>& found) {
        const Triangle& triangle = soup.triangles[tree.at(position)];
        Probe probe(points, triangle);
        tree.search_from(position + 1, probe, [&](std::size_t t) {
          if (!interiors_meet(points, triangle, soup.triangles[t])) return;
          found.push_back(triangle);
          probe.end_search();
        });
      });
  for (const Triangle& triangle : meetings) {
    faults.add([&] {
      const std::vector<Point> corners{points.point(triangle[0]), points.point(triangle[1]),
                                       points.point(triangle[2])};
      return diagnostic_of(Diagnostic_kind::self_intersection,
                           "the surface crosses or overlaps itself in the triangle " +
                               to_string(corners[0]) + ", " + to_string(corners[1]) + ", " +
                               to_string(corners[2]),
                           corners);
    });
  }
}

std::vector<Seam> validate(Triangle_soup& soup, const std::vector<Skeleton::Edge_data>& drawn,
                           Findings& faults, Monitor& monitor) {
  if (!faults.empty()) return {};
  const Triangle_tree tree(soup.points, soup.triangles, monitor);
  find_self_intersections(soup, tree, faults, monitor);
  if (!faults.empty()) return {};
  Seams seams = find_seams(soup, tree, drawn, faults, monitor);
  if (faults.empty()) find_inverted_shells(soup, seams.shell_of, faults, monitor);
  return faults.empty() ? std::move(seams.seams) : std::vector<Seam>();
}

}  // namespace CGAL::Solid_reconstruction::internal
