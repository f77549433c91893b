// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "geometry/Plane.h"

#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// The least-squares plane of vertices that are nearly coplanar, and not nearly collinear.
//
// It is a regression of heights over a plane that is roughly right. The usual eigenvector of the
// covariance would square the ratio of the heights to the size, and lose the digits that matter.
class Plane_fit {
public:
  Plane_fit(const Point_set& points, const std::vector<Vertex>& vertices,
            const Vector<double>& rough_normal);

  const Fitted_plane& plane() const { return plane_; }

  // The largest distance of a vertex from the plane.
  double deviation() const { return deviation_; }

  // How far the plane can move at `place` if the vertices move by one unit.
  double leverage(const Vector<double>& place) const;

private:
  Fitted_plane plane_;
  Vector<double> u_, v_;             // Orthonormal, within the rough plane.
  double uu_ = 0, uv_ = 0, vv_ = 0;  // Mean moments.
  double deviation_ = 0;
};

// Three of the vertices that span about the largest triangle.
Triangle widest_triangle(const Point_set& points, const std::vector<Vertex>& vertices);

}  // namespace CGAL::Solid_reconstruction::internal
