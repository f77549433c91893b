// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "geometry/Simplex_tree.h"
#include "geometry/predicates.h"

#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// Shoots rays in the direction of x through triangles whose interiors are disjoint.
//
// A ray is given by three vertices (p, q, r) and starts at p + e (q - p) + e^2 (r - p) for an
// infinitesimal e. They must not be collinear seen along x. So it misses every edge and vertex.
class Ray_shooter {
public:
  struct Hit {
    std::size_t triangle;
    bool from_behind;  // The front is the side from which the triangle runs counterclockwise.
    bool at_start;     // The triangle passes through p.
  };

  Ray_shooter(const Point_set& points, std::vector<Triangle> triangles, Monitor& monitor);

  // In order along the ray: the hits at its start, and the first one after, if there is one.
  std::vector<Hit> shoot(const Triangle& ray) const;

  // The triangles that hold `v`, on their border or within.
  std::vector<std::size_t> triangles_at(Vertex v) const;

private:
  bool meets(const Triangle& ray, const Triangle& triangle, Sign facing) const;
  bool is_before(const Triangle& ray, const Hit& a, const Hit& b) const;

  const Point_set& points_;
  std::vector<Triangle> triangles_;
  Triangle_tree tree_;
};

// Picks a ray for each of several closed surfaces: one that starts on it, at its greatest x.
class Outward_rays {
public:
  Outward_rays(const Point_set& points, std::size_t surfaces)
      : points_(points), rays_(surfaces, {none<Vertex>, none<Vertex>, none<Vertex>}) {}

  void offer(std::size_t surface, Triangle triangle);
  std::vector<Triangle> take() &&;

private:
  const Point_set& points_;
  std::vector<Triangle> rays_;
};

}  // namespace CGAL::Solid_reconstruction::internal
