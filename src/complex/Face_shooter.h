// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "complex/Virtual_face.h"
#include "geometry/Ray_shooter.h"

#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// A `Ray_shooter` over the triangles of virtual faces, for rays that are known beforehand.
class Face_shooter {
public:
  // `points` must extend those of the complex. Faces that `is_ignored` are transparent.
  Face_shooter(const Face_complex& complex, const Point_set& points,
               const Table<Face, bool>& is_ignored, const std::vector<Triangle>& rays,
               Monitor& monitor)
      : shooter_(points, gather(complex, points, is_ignored, rays), monitor) {}

  const Ray_shooter* operator->() const { return &shooter_; }
  Face face_of(std::size_t triangle) const { return faces_[triangle]; }

private:
  std::vector<Triangle> gather(const Face_complex& complex, const Point_set& points,
                               const Table<Face, bool>& is_ignored,
                               const std::vector<Triangle>& rays) {
    // For a few rays it is quicker to pick the triangles in their way than to build a tree of all.
    std::vector<Box> ways;
    ways.reserve(rays.size());
    for (const Triangle& ray : rays)
      ways.push_back(Probe(points, ray[0], points.magnitude()).box());
    const auto is_in_the_way = [&](const Triangle& triangle) {
      Box box;
      for (const Vertex v : triangle) box.add(points.approximate(v));
      return std::any_of(ways.begin(), ways.end(),
                         [&](const Box& way) { return way.overlaps(box); });
    };
    std::vector<Triangle> triangles;
    for (const Face face : complex.faces.ids()) {
      if (is_ignored[face]) continue;
      for (const Triangle& triangle : complex.faces[face].triangles) {
        if (rays.size() <= 32 && !is_in_the_way(triangle)) continue;
        triangles.push_back(triangle);
        faces_.push_back(face);
      }
    }
    return triangles;
  }

  std::vector<Face> faces_;
  Ray_shooter shooter_;
};

}  // namespace CGAL::Solid_reconstruction::internal
