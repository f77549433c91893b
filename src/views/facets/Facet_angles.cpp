// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/facets/Facet_angles.h"

namespace CGAL::Solid_reconstruction::internal {

Facet_angles::Facet_angles(const Reconstruction& result, const Curved_edges& curves)
    : complex_(*result.complex),
      cells_(result.cells),
      least_cosine_(std::cos(std::min(curves.smooth_angle, 1.0))) {
  const Point_set& points = complex_.skeleton.points;
  for (const Plane& plane : complex_.planes) {
    const auto [a, b, c] = plane.corners;
    const Vector<double> n =
        plane.fit
            ? plane.fit->normal
            : unit(normal(points.approximate(a), points.approximate(b), points.approximate(c)));
    normals_.add(n * (n[plane.axis] < 0 ? -1 : 1));
  }
}

Vector<double> Facet_angles::inward(Wing wing) const {
  const Skeleton& skeleton = complex_.skeleton;
  const auto [from, to] = skeleton.segment(cells_.wings[wing].dart);
  return unit(cross(normals_[cells_.plane(wing)],
                    skeleton.points.approximate(to) - skeleton.points.approximate(from)));
}

}  // namespace CGAL::Solid_reconstruction::internal
