// SPDX-License-Identifier: GPL-3.0-or-later
#include "curved/Facet_angles.h"

#include "solid/Findings.h"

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

void demand_smooth_rulings(Reconstruction& result, const Curved_edges& curves) {
  const Facet_angles angles(result, curves);
  const Cell_complex& cells = result.cells;
  for (const Edge edge : cells.rings.ids()) {
    if (result.complex->skeleton.edges[edge].provenance != Provenance(Offered::ruling)) continue;
    const Span<const Wing> ring = cells.rings[edge];
    if (ring.size() == 2 && angles.is_smooth(ring[0], ring[1])) continue;
    for (const Wing wing : ring) {
      Demand demand{{Term::active(cells.face(wing), false)}};
      for (const Wing other : ring) {
        if (angles.is_smooth(wing, other)) demand.terms.push_back(Term::active(cells.face(other)));
      }
      result.demands.push_back(std::move(demand));
    }
  }
}

Edge_cost plainness_of(const Reconstruction& result,
                       const std::shared_ptr<const Curved_edges>& curves) {
  return [&result, curves, angles = Facet_angles(result, *curves)](
             Edge edge, const std::vector<Wing>& active) {
    const Skeleton& skeleton = result.complex->skeleton;
    const std::optional<std::size_t> curve =
        curves->curve_at(skeleton.points, skeleton.edges[edge].ends);
    if (!curve) return 0.0;
    double cost = 0;
    for (std::size_t i = 0; i < active.size() && curves->shapes[*curve]; ++i) {
      const double rise = std::abs(dot(angles.inward(active[i]), curves->shapes[*curve]->normal()));
      constexpr double flat = 0.25;
      constexpr double cone = 1;
      cost += rise < 0.005 ? flat : rise < 1 - 1e-5 ? cone : 0;
    }
    const double sharpness =
        active.size() == 2 ? dot(angles.inward(active[0]), angles.inward(active[1])) : 0;
    return cost + 4 * std::max(sharpness, 0.0);
  };
}

}  // namespace CGAL::Solid_reconstruction::internal
