// SPDX-License-Identifier: GPL-3.0-or-later
#include "fitting/Plane_fit.h"

#include "geometry/Box.h"
#include "geometry/incidence.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction::internal {
namespace {

template <class Measure>
Vertex farthest(const std::vector<Vertex>& vertices, Measure measure) {
  std::pair<double, Vertex> best{-1, vertices[0]};
  for (const Vertex v : vertices) {
    if (const double value = measure(v); value > best.first) best = {value, v};
  }
  return best.second;
}

}  // namespace

Plane_fit::Plane_fit(const Point_set& points, const std::vector<Vertex>& vertices,
                     const Vector<double>& rough_normal) {
  const double share = 1 / static_cast<double>(vertices.size());
  plane_.anchor = points.approximate(vertices[0]);
  const auto offset = [&](Vertex v) { return points.approximate(v) - plane_.anchor; };
  for (const Vertex v : vertices) plane_.centre = plane_.centre + offset(v) * share;
  const Vector<double> n = unit(rough_normal);
  v_ = unit(
      cross(n, offset(farthest(vertices, [&](Vertex v) { return dot(offset(v), offset(v)); }))));
  u_ = cross(v_, n);

  double uh = 0;
  double vh = 0;
  for (const Vertex vertex : vertices) {
    const Vector<double> p = offset(vertex) - plane_.centre;
    const double u = dot(p, u_);
    const double v = dot(p, v_);
    uu_ += u * u * share;
    uv_ += u * v * share;
    vv_ += v * v * share;
    uh += u * dot(p, n) * share;
    vh += v * dot(p, n) * share;
  }
  const double determinant = uu_ * vv_ - uv_ * uv_;
  plane_.normal = unit(n - u_ * ((uh * vv_ - vh * uv_) / determinant) -
                       v_ * ((vh * uu_ - uh * uv_) / determinant));
  for (const Vertex v : vertices)
    deviation_ = std::max(deviation_, std::abs(plane_.height(points.approximate(v))));
  if (!std::isfinite(length(plane_.normal))) deviation_ = Box::infinity;
}

double Plane_fit::leverage(const Vector<double>& place) const {
  const Vector<double> p = place - plane_.anchor - plane_.centre;
  const double u = dot(p, u_);
  const double v = dot(p, v_);
  return std::sqrt(1 + (u * u * vv_ - 2 * u * v * uv_ + v * v * uu_) / (uu_ * vv_ - uv_ * uv_));
}

Triangle widest_triangle(const Point_set& points, const std::vector<Vertex>& vertices) {
  const Vertex a = farthest(vertices, [&](Vertex v) { return distance(points, vertices[0], v); });
  const Vertex b = farthest(vertices, [&](Vertex v) { return distance(points, a, v); });
  return {a, b, farthest(vertices, [&](Vertex v) { return distance_to_line(points, {a, b}, v); })};
}

}  // namespace CGAL::Solid_reconstruction::internal
