// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/Sight.h"

#include "geometry/constructions.h"
#include "geometry/predicates.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction::internal {
namespace {

Point_set turn_images(const std::vector<Point>& images) {
  std::vector<Point> turned(images.size());
  for (std::size_t i = 0; i < images.size(); ++i) {
    turned[i].x = images[i].z;
    turned[i].y = images[i].x;
    turned[i].z = images[i].y;
  }
  return Point_set(turned);
}

Vector<double> normal_of(const Point_set& points, const Triangle& t) {
  return normal(points.approximate(t[0]), points.approximate(t[1]), points.approximate(t[2]));
}

std::vector<std::size_t> find_facing(const Point_set& points, const Point_set& turned,
                                     const Vector<double>& direction,
                                     const std::vector<Triangle>& triangles) {
  std::vector<std::size_t> facing;
  for (std::size_t i = 0; i < triangles.size(); ++i) {
    const auto [a, b, c] = triangles[i];
    const double size = length(cross(points.approximate(b) - points.approximate(a), direction)) +
                        length(cross(points.approximate(c) - points.approximate(a), direction));
    const bool is_nearly_edge_on =
        !points.is_exact() &&
        std::abs(dot(normal_of(points, triangles[i]), direction)) <= 2 * points.tolerance() * size;
    if (!is_nearly_edge_on && turn(turned, Axis::x, a, b, c) != ZERO) facing.push_back(i);
  }
  return facing;
}

std::vector<Triangle> chosen(const std::vector<Triangle>& triangles,
                             const std::vector<std::size_t>& indices) {
  std::vector<Triangle> result(indices.size());
  std::transform(indices.begin(), indices.end(), result.begin(),
                 [&](std::size_t i) { return triangles[i]; });
  return result;
}

}  // namespace

Sight::Sight(const Camera& camera, const Point_set& points, const std::vector<Point>& images,
             const std::vector<Segment>& edges, const std::vector<Triangle>& triangles,
             Monitor& monitor)
    : points_(points),
      edges_(edges),
      direction_(approximate(camera.towards_viewer())),
      turned_(turn_images(images)),
      facing_(find_facing(points, turned_, direction_, triangles)),
      triangles_(chosen(triangles, facing_)),
      tree_(turned_, triangles_, monitor) {}

std::vector<Sight::Look> Sight::look_at(const Picture& picture,
                                        const std::vector<const Picture::Stroke*>& strokes,
                                        Monitor& monitor) const {
  Point_set turned = turned_;
  std::vector<Vertex> eyes;
  for (const Picture::Stroke* stroke : strokes) {
    const Drawn_point middle = picture.middle(*stroke);
    Vector<Rational> behind = turned.scaled({0, middle.u, middle.v});
    behind.at[0] = -std::ceil(turned_.magnitude());
    eyes.push_back(turned.add(behind));
  }
  std::vector<Look> looks(strokes.size());
  monitor.for_each(looks.size(),
                   [&](std::size_t i) { looks[i] = look(turned, eyes[i], *strokes[i]); });
  return looks;
}

Sight::Look Sight::look(const Point_set& turned, Vertex eye, const Picture::Stroke& stroke) const {
  const Vector<Rational> place = turned.exact(eye);
  std::vector<std::pair<Rational, std::uint32_t>> depths;
  depths.reserve(stroke.edges.size());
  for (const std::uint32_t edge : stroke.edges) {
    const Vector<Rational> from = turned.exact(edges_[edge][0]);
    const Vector<Rational> along = turned.exact(edges_[edge][1]) - from;
    const std::size_t main = abs(along.at[1]) > abs(along.at[2]) ? 1 : 2;
    depths.emplace_back(
        from.at[0] + along.at[0] * (place.at[main] - from.at[main]) / along.at[main], edge);
  }
  std::sort(depths.rbegin(), depths.rend());
  Look look;
  for (const auto& depth : depths) look.edges.push_back(depth.second);

  tree_.search(Probe(turned, eye, turned.magnitude()), [&](std::size_t t) {
    const auto [a, b, c] = triangles_[t];
    if (!is_within(
            turned, Axis::x,
            turn(turned, Axis::x, a, b, c) == POSITIVE ? Triangle{a, b, c} : Triangle{a, c, b},
            eye))
      return;
    const Vector<Rational> corner = turned.exact(a);
    const Vector<Rational> n = normal(corner, turned.exact(b), turned.exact(c));
    const Rational depth = place.at[0] + dot(n, corner - place) / n.at[0];
    // Under a tolerance, an edge that is near the plane of the triangle lies on it.
    Rational slack = 0;
    if (!points_.is_exact()) {
      const Vector<double> across = normal_of(points_, triangles_[t]);
      slack = 4 * points_.unscaled(points_.tolerance()) * length(across) *
              dot(direction_, direction_) / std::abs(dot(across, direction_)) * turned.scale();
    }
    const Rational least = depth - slack;
    const auto behind = std::partition_point(depths.begin(), depths.end(),
                                             [&](const auto& edge) { return edge.first >= least; });
    look.screens.push_back({facing_[t], static_cast<std::size_t>(behind - depths.begin())});
  });
  std::sort(look.screens.begin(), look.screens.end(),
            [](const Screen& a, const Screen& b) { return a.triangle < b.triangle; });
  return look;
}

}  // namespace CGAL::Solid_reconstruction::internal
